import { existsSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { findConfigFile } from '../config/find-config.ts';
import { ancestorsOf } from '../load/schema-package.ts';

const EDITOR_CONFIG = /^(graphql\.config\.|\.graphqlrc)/;

/** What a project already has in place of a starter file, under another name, by the path of that starter file. */
export function ownCounterparts(cwd: string): Map<string, string> {
  const found = {
    'codegen.ts': findConfigFile(cwd),
    'graphql.config.yml': readdirSync(cwd)
      .map((name) => (EDITOR_CONFIG.test(name) ? join(cwd, name) : undefined))
      .find(Boolean),
    'tsconfig.json': ancestorsOf(cwd)
      .map((folder) => join(folder, 'tsconfig.json'))
      .find(existsSync),
    // Ignoring a folder that was there before would hide the user's files in it from Git.
    'src/generated/.gitignore': [join(cwd, 'src/generated')].find(existsSync),
  };
  return new Map(Object.entries(found).flatMap(([path, file]) => (file ? [[path, relative(cwd, file)]] : [])));
}
