import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Types } from '@graphql-codegen/plugin-helpers';
import type { GraphQLSchema } from 'graphql';
import { messageOf, type Report } from '../diagnostics/diagnostic.ts';
import { inChild } from './child.ts';
import type { FileReader } from './files.ts';
import { type Loaded, loadedSchema, loadedSources, reread } from './from-codegen.ts';
import type { Delegation, SourceText } from './source.ts';

type Request = Delegation & { readonly part: 'schema' | 'documents'; readonly cwd: string };
type PointerMap = Record<string, unknown>;

/** What is used of `@graphql-codegen/cli`. */
interface CodegenCli {
  loadContext(file: string): Promise<{
    useProject(name: string | undefined): void;
    getConfig(): Types.Config;
    loadSchema(pointers: PointerMap): Promise<GraphQLSchema>;
    loadDocuments(pointers: PointerMap, type: 'standard'): Promise<Types.DocumentFile[]>;
  }>;
}

/** Has the project's own `graphql-codegen` load what only it can: custom loaders, Git, GitHub and the like. */
export async function loadThroughCodegen(request: Request, reader: FileReader, report: Report): Promise<SourceText[]> {
  try {
    return reread(await inChild(import.meta.url, loadWithCodegen, request, { cwd: request.startedIn }), reader, report);
  } catch (error) {
    report.error('unreadableSource', {
      message: `graphql-codegen cannot load the ${request.part} of ${request.output}: ${messageOf(error).replace(/\n\s+at .*/g, '')}`,
      fix: `Correct "${request.part}" in ${request.file}.`,
    });
    return [];
  }
}

/** Runs in a child process. */
export async function loadWithCodegen({ file, project, output, part, cwd }: Request): Promise<Loaded[]> {
  const require = createRequire(join(cwd, '_'));
  const cli: CodegenCli = await import(pathToFileURL(require.resolve('@graphql-codegen/cli')).href);
  const context = await cli.loadContext(file);
  context.useProject(project);
  const config = context.getConfig();
  for (const module of [config.require ?? []].flat()) await import(pathToFileURL(require.resolve(module)).href);

  const keys = part === 'schema' ? (['schema'] as const) : (['documents', 'externalDocuments'] as const);
  const given = [config, config.generates[output] as Types.ConfiguredOutput]
    .flatMap((level) => keys.map((key): unknown => level[key] ?? []))
    .flat();
  const pointers = Object.assign({}, ...given.map((item) => (typeof item === 'string' ? { [item]: {} } : item)));
  if (part === 'schema') return loadedSchema(await context.loadSchema(pointers), cwd);
  try {
    return loadedSources(await context.loadDocuments(pointers, 'standard'), cwd);
  } catch (error) {
    if (config.ignoreNoDocuments && messageOf(error).includes('Unable to find any GraphQL')) return [];
    throw error;
  }
}
