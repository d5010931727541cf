import { basename, extname } from 'node:path';
import { stringify } from 'yaml';
import { isRecord } from '../collections.ts';
import { PRESET_NAME } from '../config/job.ts';
import { kindOf } from '../load/file-kinds.ts';
import { list, property, quote } from '../targets/typescript/code.ts';

/** Some entries for the `generates` of a config, by their folders, in the language of that file. */
export function configSnippet(file: string, entries: ReadonlyMap<string, object>): string {
  const named = Object.fromEntries([...entries].map(([folder, entry]) => [folder, { preset: PRESET_NAME, ...entry }]));
  if (extname(file) === '.json') return JSON.stringify(named, null, 2).slice(2, -2);
  if (kindOf(file) !== 'script') return stringify(named).trimEnd().replace(/^/gm, '  ');

  // GraphQL Code Generator's types take only its own presets by name.
  const imports = /\.[cm]?ts$/.test(basename(file));
  const members = [...entries].map(([folder, entry]) => {
    const preset = imports ? 'preset' : `preset: ${quote(PRESET_NAME)}`;
    return list(`${quote(folder)}: {`, [preset, ...membersOf(entry)], '},');
  });
  const note = imports ? [`// At the top: import { preset } from ${quote(PRESET_NAME)};`] : [];
  return [...note, ...members].join('\n').replace(/^/gm, '  ');
}

function membersOf(object: object): string[] {
  return Object.entries(object).map(([key, value]) => `${property(key)}: ${expressionOf(value)}`);
}

function expressionOf(value: unknown): string {
  if (Array.isArray(value)) return list('[', value.map(expressionOf), ']');
  if (isRecord(value)) return list('{', membersOf(value), '}');
  return typeof value === 'string' ? quote(value) : String(value);
}
