import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Report } from '../diagnostics/diagnostic.ts';

const INSTALLERS = { 'pnpm-lock.yaml': 'pnpm add', 'yarn.lock': 'yarn add', 'bun.lock': 'bun add' };

/** Packages whose newest major version does not work with the others. */
const VERSIONS: Record<string, string> = { graphql: 'graphql@16' };

/** Every package that the generated code imports can be found from the output folder. */
export function checkDependencies(folder: string, packages: readonly string[], report: Report): void {
  const folders = ancestorsOf(folder);
  const hasAbove = (path: string): boolean => folders.some((ancestor) => existsSync(join(ancestor, path)));
  const missing = packages.filter((name) => !hasAbove(join('node_modules', name)));
  if (missing.length === 0 || hasAbove('.pnp.cjs')) return;

  const [, installer = 'npm install'] = Object.entries(INSTALLERS).find(([lockfile]) => hasAbove(lockfile)) ?? [];
  report.warn('missingDependency', {
    message: `The generated code imports packages that are not installed: ${missing.join(', ')}.`,
    fix: `${installer} ${missing.map((name) => VERSIONS[name] ?? name).join(' ')}`,
  });
}

function ancestorsOf(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...ancestorsOf(dirname(folder))];
}
