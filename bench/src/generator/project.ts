import { ok } from 'node:assert';
import { existsSync } from 'node:fs';
import { cp, readdir, readFile, symlink } from 'node:fs/promises';
import { join, relative, resolve } from 'node:path';
import { type DefinitionNode, Kind, parse } from 'graphql';
import { BENCH } from '../harness/build.ts';
import { type Run, Skipped } from '../harness/run.ts';

/** Copies a project of the corpus to a temporary folder, with this package's dependencies and both configs. */
export async function copyProject(run: Run): Promise<{ folder: string; name: string }> {
  const corpus = process.env.GRAPHLOOM_CORPUS;
  if (!corpus) throw new Skipped('GRAPHLOOM_CORPUS does not name a corpus.');
  const name = run.quick ? 'kubetail' : 'saleor-dashboard';
  const source = resolve(corpus, name);
  ok(existsSync(source), `GRAPHLOOM_CORPUS names ${corpus}, which has no ${name}.`);

  const folder = await run.folder();
  for (const part of ['schema', 'operations']) await cp(join(source, part), join(folder, part), { recursive: true });
  await cp(join(BENCH, 'src/generator/configs'), folder, { recursive: true });
  await symlink(join(BENCH, 'node_modules'), join(folder, 'node_modules'), 'junction');
  return { folder, name };
}

/** The text of every file under a folder, by its path from there, in order. */
export async function readTree(folder: string): Promise<Map<string, string>> {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  const files = entries.filter((entry) => entry.isFile()).map(({ parentPath, name }) => join(parentPath, name));
  const tree = new Map<string, string>();
  for (const file of files.sort()) tree.set(relative(folder, file), await readFile(file, 'utf8'));
  return tree;
}

/** Every definition in some GraphQL texts. */
export function definitionsOf(texts: Iterable<string>): DefinitionNode[] {
  return [...texts].flatMap((text) => parse(text).definitions);
}

/** The sorted names of the operations in some GraphQL texts. */
export function operationNames(texts: Iterable<string>): string[] {
  return definitionsOf(texts)
    .flatMap((node) => (node.kind === Kind.OPERATION_DEFINITION ? [node.name?.value ?? ''] : []))
    .sort();
}

/** The texts of the operations that Graphloom has generated for a client. */
export async function generatedOperations(folder: string, client: string): Promise<string[]> {
  return Object.values(JSON.parse(await readFile(join(folder, 'out', client, 'persisted-documents.json'), 'utf8')));
}
