import { readFileSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { parseSync } from 'oxc-parser';
import type { Report } from '../diagnostics/diagnostic.ts';
import { didYouMean } from '../diagnostics/nearest.ts';
import { isFile } from '../load/disk.ts';

/** A type of the user's: written out, or exported by a module. A relative module starts at the output folder. */
export type TypeReference =
  | { readonly kind: 'literal'; readonly text: string }
  | { readonly kind: 'import'; readonly module: string; readonly name: string };

const SCRIPT_EXTENSION = /\.[cm]?[jt]sx?$/;
const CANDIDATES = [
  '.ts',
  '.tsx',
  '.mts',
  '.cts',
  '.d.ts',
  '.js',
  '.jsx',
  '.mjs',
  '/index.ts',
  '/index.tsx',
  '/index.js',
];

/**
 * Reads `Type` or `./path#Type`. A relative path is looked for from the working folder, and then from the output
 * folder, which is where GraphQL Code Generator's own plugins look.
 */
export function resolveTypeReference(
  text: string,
  folders: { readonly cwd: string; readonly output: string },
  report: Report,
): TypeReference {
  const [, module, name] = /^(.+)#([A-Za-z_$][\w$]*)$/.exec(text) ?? [];
  if (module === undefined || name === undefined) return { kind: 'literal', text };
  if (!module.startsWith('.') && !isAbsolute(module)) return { kind: 'import', module, name };

  const file = [folders.cwd, folders.output]
    .flatMap((base) => CANDIDATES.map((ending) => resolve(base, module.replace(SCRIPT_EXTENSION, '') + ending)))
    .find(isFile);
  if (!file) {
    report.error('unresolvedImport', {
      message: `Cannot find the module of "${text}".`,
      fix: 'Create the file, or correct the path: it is relative to the folder that the generator runs in.',
    });
    return { kind: 'import', module, name };
  }

  const exported = exportsOf(file);
  if (exported && !exported.includes(name)) {
    report.error('unresolvedImport', {
      message: `"${module}" does not export "${name}".`,
      fix: didYouMean(name, exported, `Export a type named ${name} from it.`),
    });
  }
  const path = relative(folders.output, file).split(sep).join('/');
  return { kind: 'import', module: path.startsWith('../') ? path : `./${path}`, name };
}

/** The names that a file exports, unless that cannot be told from the file alone. */
function exportsOf(file: string): string[] | undefined {
  const { module, errors } = parseSync(file, readFileSync(file, 'utf8'));
  const entries = module.staticExports.flatMap((statement) => statement.entries);
  if (errors.length > 0 || entries.some((entry) => entry.importName.kind === 'AllButDefault')) return undefined;
  return entries.map((entry) => entry.exportName.name ?? 'default');
}
