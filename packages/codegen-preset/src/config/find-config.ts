import { basename, join } from 'node:path';
import { decodeLoosely } from '../load/decode.ts';
import { isFile, readBytes } from '../load/disk.ts';
import { ancestorsOf, manifestIn } from '../load/schema-package.ts';

const named = (stem: string, endings: string): string[] => endings.split(' ').map((ending) => `${stem}.${ending}`);

/** These come first, whatever `graphql-codegen` would prefer. It does not look for all of them. */
const USUAL = named('codegen', 'ts mts cts js mjs cjs json yml yaml');

/** Where `graphql-codegen` looks in its working folder, in its order, before `package.json`. */
const CODEGEN = [...named('codegen', 'json yaml yml js ts config.js'), ...named('.codegenrc', 'json yaml yml js ts')];

/** Where it looks before those, in that folder and above, for a GraphQL Config with a `codegen` extension. */
const GRAPHQL_CONFIG = [
  ...named('graphql.config', 'ts cts mts js cjs mjs json yaml yml toml'),
  '.graphqlrc',
  ...named('.graphqlrc', 'ts cts mts js cjs mjs json yml yaml toml'),
  'package.json',
  '.graphqlconfig',
  ...named('.graphqlconfig', 'json yaml yml'),
];

/** The GraphQL Code Generator config of a folder, if it has one. */
export function findConfigFile(cwd: string): string | undefined {
  return USUAL.map((name) => join(cwd, name)).find(isFile) ?? configOfCodegen(cwd);
}

/** The config that `graphql-codegen` reads in a folder. */
export function configOfCodegen(cwd: string): string | undefined {
  const nearest = ancestorsOf(cwd)
    .flatMap((folder) => GRAPHQL_CONFIG.map((name) => join(folder, name)))
    .find(isGraphqlConfig);
  if (nearest && hasCodegenExtension(nearest)) return nearest;
  const inManifest = manifestIn(cwd)?.codegen ? join(cwd, 'package.json') : undefined;
  return CODEGEN.map((name) => join(cwd, name)).find(isFile) ?? inManifest;
}

function isGraphqlConfig(file: string): boolean {
  return basename(file) === 'package.json' ? manifestIn(join(file, '..'))?.graphql !== undefined : isFile(file);
}

/** Told from the text, since to run a file that only editors need would slow every run. */
function hasCodegenExtension(file: string): boolean {
  const text =
    basename(file) === 'package.json'
      ? JSON.stringify(manifestIn(join(file, '..'))?.graphql)
      : decodeLoosely(readBytes(file));
  return /\bextensions\b[\s\S]*(?<![\w/@-])codegen(?![\w/-])/.test(text);
}
