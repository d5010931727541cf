import { relative } from 'node:path';
import type { Report } from '../diagnostics/diagnostic.ts';
import { type CompilerSettings, compilerSettingsOf } from './compiler-settings.ts';

interface Shortfall {
  /** What the project has, as the end of a sentence. */
  readonly found: string;
  readonly fix: string;
}

/** The project's TypeScript and its options can compile the generated code. `paths` are the output's files. */
export function checkCompiler(cwd: string, folder: string, paths: readonly string[], report: Report): void {
  // Types and constants alone, as the `schema` target has, ask nothing of the compiler.
  const settings = paths.some((path) => /^runtime\/.*\.ts$/.test(path)) ? compilerSettingsOf(folder) : undefined;
  if (!settings) return;
  const file = relative(cwd, settings.file).replaceAll('\\', '/');
  // Fastify's types load Node's, whatever the tsconfig says.
  const hasNodeTypes = settings.hasNodeTypes || paths.some((path) => path.startsWith('runtime/server/'));
  for (const check of [checkVersion, checkTarget, checkLanguage, checkPlatform, checkDeclarations]) {
    const shortfall = check({ ...settings, file, hasNodeTypes });
    if (!shortfall) continue;
    report.warn('unfitCompiler', {
      message: `The generated code does not compile with ${shortfall.found}.`,
      fix: shortfall.fix,
    });
  }
}

function isBefore(version: string | undefined, major: number, minor: number): boolean {
  const [ownMajor = Number.NaN, ownMinor = 0] = version?.split('.').map(Number) ?? [];
  return ownMajor < major || (ownMajor === major && ownMinor < minor);
}

/** The year of the ECMAScript edition that a `target` or a `lib` names in full. */
function editionOf(name: string): number | undefined {
  const edition = /^es(\d+|next)(\.full)?$/i.exec(name)?.[1]?.toLowerCase();
  if (edition === undefined) return undefined;
  return edition === 'next' ? Number.POSITIVE_INFINITY : Number(edition) + (edition.length === 1 ? 2009 : 0);
}

/** Before TypeScript 6, a tsconfig without a `target` means ES5. */
function targetOf({ options, isListed, version }: CompilerSettings): string | undefined {
  return options.target ?? (isListed && isBefore(version, 6, 0) ? 'es5' : undefined);
}

function checkVersion({ version }: CompilerSettings): Shortfall | undefined {
  if (!isBefore(version, 5, 4)) return undefined;
  return { found: `TypeScript ${version}`, fix: 'Install TypeScript 5.4 or later.' };
}

function checkTarget(settings: CompilerSettings): Shortfall | undefined {
  const { file, options } = settings;
  const target = targetOf(settings);
  if (!target || (editionOf(target) ?? 2015) >= 2015) return undefined;
  return {
    found: `"target": "${target}", ${options.target ? `as ${file} has it` : `the default for ${file}`}`,
    fix: 'Set "target" to "ES2015" or later.',
  };
}

function checkLanguage(settings: CompilerSettings): Shortfall | undefined {
  const { file, options, hasNodeTypes } = settings;
  const target = targetOf(settings);
  const libraries = options.lib ?? (target ? [target] : undefined);
  if (hasNodeTypes || !libraries || libraries.some((name) => (editionOf(name) ?? 0) >= 2019)) return undefined;
  return options.lib
    ? { found: `the "lib" of ${file}, which lacks ES2019`, fix: 'Add "ES2019" or later to "lib".' }
    : { found: `the "lib" that ${file} takes from its "target"`, fix: 'Set "lib" to ["ES2019", "DOM"] or later.' };
}

function checkPlatform({ file, options, hasNodeTypes }: CompilerSettings): Shortfall | undefined {
  // Another runtime's types, such as Bun's, may declare `fetch` too. React Native's lack streams and `TextDecoder`.
  const mayHaveFetch = options.types?.some((name) => /bun|deno|worker/.test(name));
  const hasFetch = options.lib?.some((name) => /^(dom|webworker|.*\.full)$/i.test(name)) ?? true;
  if (hasNodeTypes || mayHaveFetch || hasFetch) return undefined;
  return {
    found: `the "lib" of ${file}, which lacks the types of fetch and streams`,
    fix: 'Add "DOM" to "lib", or install @types/node and add "node" to "types".',
  };
}

function checkDeclarations({ file, options }: CompilerSettings): Shortfall | undefined {
  if (!options.isolatedDeclarations) return undefined;
  return {
    found: `"isolatedDeclarations", as ${file} has it`,
    fix: 'Turn it off, or generate into a package that has its own tsconfig.',
  };
}
