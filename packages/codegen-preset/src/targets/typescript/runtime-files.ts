import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { parseSync } from 'oxc-parser';
import { getOrCreate } from '../../collections.ts';
import type { Options } from '../../config/options.ts';
import { GENERATED_MARK } from '../../ownership.ts';
import { PACKAGE_ROOT } from '../../package-root.ts';
import { quote } from './code.ts';
import { specifier } from './module.ts';

interface RuntimeFile {
  readonly text: string;
  /** Where each module name stands in the text, quotes included, in order. */
  readonly imports: readonly { readonly module: string; readonly start: number; readonly end: number }[];
}

const files = new Map<string, RuntimeFile>();

/** One file of `runtime/` as it is copied into an output, and the files and packages that it imports. */
export function copyRuntimeFile(
  path: string,
  extension: Options['importExtension'],
): { text: string; dependencies: string[] } {
  const { text, imports } = getOrCreate(files, path, () => readRuntimeFile(path));
  let copy = `${GENERATED_MARK}\n`;
  let position = 0;
  for (const { module, start, end } of imports.filter((item) => item.module.startsWith('runtime/'))) {
    copy += text.slice(position, start) + quote(specifier(path, module, extension));
    position = end;
  }
  return { text: copy + text.slice(position), dependencies: imports.map(({ module }) => module) };
}

function readRuntimeFile(path: string): RuntimeFile {
  // A checkout on Windows may have changed the line ends.
  const text = readFileSync(join(PACKAGE_ROOT, path), 'utf8').replaceAll('\r\n', '\n');
  const { staticImports, staticExports, dynamicImports } = parseSync(path, text).module;
  // A module whose name is in a variable is one that the runtime can do without.
  const literalImports = dynamicImports.filter(({ moduleRequest }) => text[moduleRequest.start] === "'");
  const spans = [...staticImports, ...staticExports.flatMap(({ entries }) => entries), ...literalImports].flatMap(
    ({ moduleRequest }) => moduleRequest ?? [],
  );
  const imports = [...new Map(spans.map((span) => [span.start, span])).values()].map(({ start, end }) => {
    const name = text.slice(start + 1, end - 1);
    return { module: name.startsWith('.') ? posix.join(posix.dirname(path), name) : name, start, end };
  });
  return { text, imports: imports.sort((a, b) => a.start - b.start) };
}
