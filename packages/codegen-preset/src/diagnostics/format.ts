import { isAbsolute, relative } from 'node:path';
import { styleText } from 'node:util';
import type { Diagnostic, Place } from './diagnostic.ts';

const FRAME_WIDTH = 120;

/** Renders diagnostics for a person, with paths relative to `cwd`. The same one from two outputs shows once. */
export function formatDiagnostics(diagnostics: readonly Diagnostic[], cwd: string, colour = false): string {
  return [...new Set(diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, cwd, colour)))].join('\n\n');
}

function formatDiagnostic({ code, severity, message, fix, places }: Diagnostic, cwd: string, colour: boolean): string {
  const label = `${severity} ${code}`;
  const heading = colour ? styleText(severity === 'error' ? 'red' : 'yellow', label) : label;
  const frames = places.flatMap((place) => {
    const file = isAbsolute(place.file) ? relative(cwd, place.file) : place.file;
    return [`  ${file}:${place.line}:${place.column}`, ...codeFrame(place)];
  });
  return [`${heading}: ${message}`, ...frames, `  fix: ${fix}`].map(printable).join('\n');

  // A schema's text must not reach the terminal as control codes.
  function printable(line: string, index: number): string {
    const start = index === 0 ? heading.length : 0;
    return line.slice(0, start) + line.slice(start).replace(/[^\P{Cc}\n]/gu, ' ');
  }
}

function codeFrame({ text, line, column }: Place): string[] {
  const content = text.split(/\r\n|[\n\r]/, line)[line - 1] ?? '';
  const start = Math.max(0, column - FRAME_WIDTH + 20);
  const gutter = ' '.repeat(String(line).length);
  return [
    `    ${line} | ${content.slice(start, start + FRAME_WIDTH)}`,
    `    ${gutter} | ${' '.repeat(column - 1 - start)}^`,
  ];
}
