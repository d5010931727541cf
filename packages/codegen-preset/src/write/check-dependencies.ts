import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Report } from '../diagnostics/diagnostic.ts';
import { ancestorsOf } from '../load/schema-package.ts';

const INSTALLERS = { 'pnpm-lock.yaml': 'pnpm add', 'yarn.lock': 'yarn add', 'bun.lock': 'bun add' };

/** Packages whose newest major version does not work with the others. */
const VERSIONS: Record<string, string> = { graphql: 'graphql@16' };

const hasAbove = (folder: string, path: string): boolean =>
  ancestorsOf(folder).some((ancestor) => existsSync(join(ancestor, path)));

/** Those of some packages that cannot be found from a folder. */
export function missingPackages(folder: string, packages: readonly string[]): string[] {
  if (hasAbove(folder, '.pnp.cjs')) return [];
  return [...new Set(packages)].filter((name) => !hasAbove(folder, join('node_modules', name)));
}

/** The command that installs packages, with the project's own package manager. */
export function installCommand(folder: string, packages: readonly string[]): string {
  const [, installer = 'npm install'] =
    Object.entries(INSTALLERS).find(([lockfile]) => hasAbove(folder, lockfile)) ?? [];
  return `${installer} ${packages.map((name) => VERSIONS[name] ?? name).join(' ')}`;
}

/** Every package that the generated code imports can be found from the output folder. */
export function checkDependencies(folder: string, packages: readonly string[], report: Report): void {
  const missing = missingPackages(folder, packages);
  if (missing.length === 0) return;
  report.warn('missingDependency', {
    message: `The generated code imports packages that are not installed: ${missing.join(', ')}.`,
    fix: installCommand(folder, missing),
  });
}
