import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { createFilesMatcher, getTsconfig, parseTsconfig, type TsConfigResult } from 'get-tsconfig';
import { ancestorsOf, manifestIn } from '../load/schema-package.ts';

/** What will compile an output folder, as far as the disk tells. */
export interface CompilerSettings {
  /** The tsconfig that applies. */
  readonly file: string;
  readonly options: NonNullable<TsConfigResult['config']['compilerOptions']>;
  /** Whether it lists the folder. If not, it may be only a base, and what it leaves out may be set elsewhere. */
  readonly isListed: boolean;
  /** The version of TypeScript that is installed. */
  readonly version: string | undefined;
  /** Whether Node's types are loaded. They bring ES2020 with them, and `fetch` and its like. */
  readonly hasNodeTypes: boolean;
}

/** The settings for a folder, unless it has no tsconfig that can be read. */
export function compilerSettingsOf(folder: string): CompilerSettings | undefined {
  const index = join(folder, 'index.ts');
  const lists = (tsconfig: TsConfigResult): boolean => createFilesMatcher(tsconfig)(index) !== undefined;
  try {
    const nearest = getTsconfig(index);
    if (!nearest) return undefined;
    // The templates of Vite, Vue and Angular list no files at the top, and refer to the tsconfigs that do.
    const listing = lists(nearest) ? nearest : referencesOf(nearest).find(lists);
    const { path, config } = listing ?? nearest;
    const { compilerOptions: options = {} } = config;
    return {
      file: path,
      options,
      isListed: listing !== undefined,
      version: installedVersion(folder, 'typescript'),
      hasNodeTypes: options.types?.includes('node') ?? installedVersion(folder, '@types/node') !== undefined,
    };
  } catch {
    // TypeScript says best what is wrong with a tsconfig.
    return undefined;
  }
}

function referencesOf({ path, config }: TsConfigResult): TsConfigResult[] {
  return (config.references ?? [])
    .map((reference) => resolve(dirname(path), reference.path))
    .filter((target) => existsSync(target))
    .map((target) => (statSync(target).isDirectory() ? join(target, 'tsconfig.json') : target))
    .map((file) => ({ path: file, config: parseTsconfig(file) }));
}

function installedVersion(folder: string, name: string): string | undefined {
  for (const ancestor of ancestorsOf(folder)) {
    const version = manifestIn(join(ancestor, 'node_modules', name))?.version;
    if (typeof version === 'string') return version;
  }
  return undefined;
}
