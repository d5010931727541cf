import { resolve } from 'node:path';
import type { Types } from '@graphql-codegen/plugin-helpers';
import { type DefinitionNode, type GraphQLSchema, isExecutableDefinitionNode, print } from 'graphql';
import { groupBy } from '../collections.ts';
import type { Report } from '../diagnostics/diagnostic.ts';
import { isFile } from './disk.ts';
import { kindOf } from './file-kinds.ts';
import type { FileReader } from './files.ts';
import { sdlOfSchema } from './introspection.ts';
import { sdlWithDirectives } from './print-with-directives.ts';
import { INLINE, type SourceText } from './source.ts';

/** What GraphQL Code Generator's loaders give. */
export type LoadedSource = Pick<Types.DocumentFile, 'location' | 'document'> & { schema?: GraphQLSchema };

/** One of those as plain data. */
export interface Loaded {
  readonly location: string;
  /** Its text, unless it is a file that holds only GraphQL, which is read again anyway. */
  readonly definitions: readonly { readonly opening?: string | undefined; readonly text: string }[];
}

/** What it names GraphQL that stands in the config itself. */
const HASHED_NAME = /^-?\d+\.graphql$/;

/** The sources that GraphQL Code Generator has made a schema from. */
export function loadedSchema(schema: GraphQLSchema, cwd: string): Loaded[] {
  const sources = schema.extensions.extendedSources as LoadedSource[] | undefined;
  return loadedSources(sources?.length ? sources : [{ schema }], cwd);
}

/** Makes plain data of what GraphQL Code Generator has loaded. */
export function loadedSources(sources: readonly LoadedSource[], cwd: string): Loaded[] {
  return sources.map(({ location = INLINE, document, schema }) => {
    const path = resolve(cwd, location);
    const isOnDisk = isFile(path);
    const name = isOnDisk ? path : HASHED_NAME.test(location) ? INLINE : location;
    if (isOnDisk && kindOf(path) === 'graphql') return { location: name, definitions: [] };
    if (!schema) return { location: name, definitions: document?.definitions.map(describe) ?? [] };
    const isIntrospected = kindOf(path) === 'json' || /^https?:/.test(location);
    return { location: name, definitions: [{ text: (isIntrospected ? sdlOfSchema : sdlWithDirectives)(schema) }] };
  });
}

/**
 * The sources behind what GraphQL Code Generator has loaded. Files are read again, because its loader merges and sorts
 * them, which loses the file that a field came from, and lines. That also makes both commands give the same bytes.
 */
export function reread(loaded: readonly Loaded[], reader: FileReader, report: Report): SourceText[] {
  const files = reader.read(
    loaded.map(({ location }) => location).filter((file) => kindOf(file) !== 'other' && isFile(file)),
    report,
  );
  const found = groupBy(files, ({ file }) => file);
  const others = loaded.flatMap(({ location, definitions }) => {
    const own = found.get(location)?.map(({ body }) => body);
    // With `pluckConfig` it finds templates that the reader does not.
    const isMissed = (opening: string | undefined): boolean =>
      !own || (opening !== undefined && !own.some((body) => new RegExp(`\\b${opening}\\b`).test(body)));
    const missed = definitions.filter(({ opening }) => isMissed(opening)).map(({ text }) => text);
    return missed.length > 0 ? reader.intern({ file: location, body: missed.join('\n\n') }) : [];
  });
  return [...files, ...others];
}

/** `opening` is a pattern for the words that open the definition. */
function describe(node: DefinitionNode): Loaded['definitions'][number] {
  const keyword = isExecutableDefinitionNode(node) ? ('operation' in node ? node.operation : 'fragment') : '\\w+';
  const opening = 'name' in node && node.name ? `${keyword}[\\s,@]+${node.name.value}` : undefined;
  return {
    opening,
    // Printed only for the few that need it.
    get text() {
      return print(node);
    },
  };
}
