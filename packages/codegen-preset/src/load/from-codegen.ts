import { resolve } from 'node:path';
import type { Types } from '@graphql-codegen/plugin-helpers';
import { type GraphQLSchema, print } from 'graphql';
import type { Report } from '../diagnostics/diagnostic.ts';
import { type FileReader, isFile } from './files.ts';
import { sdlOfSchema } from './introspection.ts';
import type { Sources, SourceText } from './source.ts';

type LoadedSource = Pick<Types.DocumentFile, 'location' | 'document'> & { schema?: GraphQLSchema };

/**
 * The sources behind what GraphQL Code Generator has loaded. Files are read again, because its loader merges and
 * sorts them, which loses the file that a field came from. That also makes both commands give the same bytes.
 */
export function sourcesFromCodegen(
  loaded: Types.PresetFnArgs<unknown>,
  cwd: string,
  reader: FileReader,
  report: Report,
): Sources {
  function reread(sources: readonly LoadedSource[]): SourceText[] {
    const pathOf = ({ location = '' }: LoadedSource): string => resolve(cwd, location);
    const files = reader.read(sources.map(pathOf).filter(isFile), report);
    const found = new Set(files.map((source) => source.file));
    const others = sources.filter((source) => !found.has(pathOf(source)));
    return [
      ...files,
      ...others.map(({ location = 'schema', document, schema }) => ({
        file: location,
        body: schema ? sdlOfSchema(schema) : document ? print(document) : '',
      })),
    ];
  }

  const schemaSources = loaded.schemaAst?.extensions.extendedSources as LoadedSource[] | undefined;
  return {
    schema: reread(schemaSources?.length ? schemaSources : [{ document: loaded.schema }]),
    documents: reread(loaded.documents),
  };
}
