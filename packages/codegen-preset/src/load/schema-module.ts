import { type DocumentNode, isSchema, print } from 'graphql';
import { isRecord } from '../collections.ts';
import { messageOf, type Report } from '../diagnostics/diagnostic.ts';
import { inChild } from './child.ts';
import { importScript } from './import-script.ts';
import { sdlOfIntrospection } from './introspection.ts';
import { INLINE, type Inputs, type SourceText } from './source.ts';

/** The exports that GraphQL Code Generator looks for, in its order. */
const EXPORTS = ['default', 'schema', 'typeDefs', 'data'];

interface Request {
  readonly file: string;
  readonly preload: readonly string[];
}

interface Role {
  /** It is a fault if the script exports no schema. */
  readonly isRequired: boolean;
  /** The schema has no other source. */
  readonly isAlone: boolean;
}

interface Exported {
  readonly sdl: string;
  readonly isBuilt?: boolean;
}

/** The schema that a script exports. */
export async function loadSchemaModule(
  file: string,
  { env, preload = [], isRequired, isAlone }: Pick<Inputs, 'env' | 'preload'> & Role,
  cwd: string,
  report: Report,
): Promise<SourceText[]> {
  try {
    const found = await inChild(import.meta.url, exportedSdl, { file, preload }, { cwd, env });
    // `graphql-codegen` does not say where a lone GraphQLSchema came from, and a service is named after its file.
    if (found) return [{ file: found.isBuilt && isAlone ? INLINE : file, body: found.sdl }];
    if (!isRequired) return [];
    throw new Error('it has no gql template, and exports no schema as "default", "schema" or "typeDefs".');
  } catch (error) {
    report.error('unreadableSource', {
      message: `Cannot get a schema from ${file}: ${messageOf(error)}`,
      fix: 'Make it export a GraphQLSchema, SDL or an introspection result, and run without a fault.',
    });
    return [];
  }
}

/** Runs in a child process. */
export async function exportedSdl({ file, preload }: Request): Promise<Exported | undefined> {
  for (const module of preload) await importScript(module, `${process.cwd()}/_`);
  return sdlIn(await importScript(file), 2);
}

/** CommonJS puts a module's exports one level further down. */
async function sdlIn(exported: unknown, depth: number): Promise<Exported | undefined> {
  const value = await exported;
  if (typeof value === 'string') return { sdl: value };
  if (isSchema(value))
    return { sdl: (await import('./print-with-directives.ts')).sdlWithDirectives(value), isBuilt: true };
  if (Array.isArray(value)) {
    const parts = await Promise.all(value.map((part) => sdlIn(part, 0)));
    return parts.includes(undefined) || parts.length === 0
      ? undefined
      : { sdl: parts.map((part) => part?.sdl).join('\n') };
  }
  if (!isRecord(value)) return undefined;
  if (value.kind === 'Document') return { sdl: print(value as unknown as DocumentNode) };
  if (isRecord(value.__schema)) return { sdl: sdlOfIntrospection(value), isBuilt: true };
  for (const name of depth > 0 ? EXPORTS : []) {
    const found = value[name] === value ? undefined : await sdlIn(value[name], depth - 1);
    if (found !== undefined) return found;
  }
  return undefined;
}
