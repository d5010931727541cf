import { parseDocument, type YAMLMap } from 'yaml';
import { lookup, sortBy } from '../collections.ts';
import type { Files } from './files.ts';

const WORKSPACE = 'pnpm-workspace.yaml';

/** Gives an app those of the packages that it lacks, such as the ones that an `Upload` scalar makes its server import. */
export function addDependencies(files: Files, app: string, packages: readonly string[]): void {
  const path = `${app}/package.json`;
  const manifest = JSON.parse(String(lookup(files, path)));
  const all = { ...Object.fromEntries(packages.map((name) => [name, 'catalog:'])), ...manifest.dependencies };
  manifest.dependencies = Object.fromEntries(sortBy(Object.entries(all), ([name]) => name));
  files.set(path, `${JSON.stringify(manifest, null, 2)}\n`);
}

/** Leaves in the catalog only what a package asks it for. */
export function pruneCatalog(files: Files): void {
  const used = [...files]
    .filter(([path]) => /(^|\/)package\.json$/.test(path))
    .map(([, text]) => JSON.parse(String(text)))
    .flatMap(({ dependencies, devDependencies }) => Object.keys({ ...dependencies, ...devDependencies }));
  const document = parseDocument(String(lookup(files, WORKSPACE)));
  const catalog = document.get('catalog') as YAMLMap;
  catalog.items = catalog.items.filter(({ key }) => used.includes(String(key)));
  files.set(WORKSPACE, String(document));
}
