import { resolve } from 'node:path';
import { messageOf, type Report } from '../diagnostics/diagnostic.ts';
import { GENERATED_MARK } from '../ownership.ts';
import { isFolder, readBytes } from './disk.ts';
import { kindOf } from './file-kinds.ts';
import type { FileReader } from './files.ts';
import { findFiles, type Matches } from './find-files.ts';
import { CODE_ENDINGS, filesMatching, folderToGlob } from './globs.ts';
import { introspect } from './introspection.ts';
import { isUrl, schemaFilesIn } from './locations.ts';
import { loadSchemaModule } from './schema-module.ts';
import type { Inputs, Pointer, Sources, SourceText } from './source.ts';

const COMMENTS = /#.*/g;
const EXECUTABLE = /^\s*\{|\b(query|mutation|subscription|fragment)\b\s*[\w({@]/;
const EXPORTS_SCHEMA = /\b(export|exports)\b[\s\S]*\b(schema|typeDefs)\b/i;
const SDL_IN_STRING = /[`'"]\s*(?:#.*\s+)?(?:extend\s+)?(?:type|interface|input|enum)\s+\w+\s*(?:[{@]|implements\s)/;

/** Reads everything that an output's inputs point to. What has been generated is never an input. */
export async function loadSources(
  inputs: Inputs,
  startedIn: string,
  reader: FileReader,
  report: Report,
): Promise<Sources> {
  const cwd = inputs.cwd ?? startedIn;
  const load = async (part: 'schema' | 'documents'): Promise<SourceText[]> => {
    const delegation = inputs[part].find((pointer) => pointer.delegation)?.delegation;
    if (!delegation) return (part === 'schema' ? loadSchema : loadDocuments)(inputs, cwd, reader, report);
    return (await import('./through-codegen.ts')).loadThroughCodegen({ ...delegation, part, cwd }, reader, report);
  };
  return { schema: await load('schema'), documents: await load('documents') };
}

async function loadSchema(inputs: Inputs, cwd: string, reader: FileReader, report: Report): Promise<SourceText[]> {
  if (inputs.schema.length === 0) {
    report.error('invalidConfig', { message: 'The config names no schema.', fix: 'Set "schema" to a glob or a URL.' });
  }
  const patterns = patternsOf(inputs.schema).map((location) => schemaFilesIn(location, cwd));
  const matches = findFiles(patterns, 'schema', inputs, cwd, report);
  for (const { pattern } of matches.filter(({ files }) => files.length === 0))
    reportNoMatch(pattern, 'error', cwd, report);
  const read = reader.read(filesOf(matches), report);

  const urls = inputs.schema.filter(({ location }) => isUrl(location));
  const modules = report.failed ? [] : modulesAmong(matches, read);
  const folderScripts = patternsOf(inputs.schema)
    .filter((location) => isFolder(resolve(cwd, location)))
    .flatMap((folder) => filesMatching(folderToGlob(folder, cwd, CODE_ENDINGS), [], cwd));
  if (!report.failed) reportUnread([...filesOf(matches), ...folderScripts], [...read, ...modules], report);
  const isAlone = modules.length === 1 && inputs.schema.length === 1;
  const others = await Promise.all([
    ...modules.map(({ file, isRequired }) => loadSchemaModule(file, { ...inputs, isRequired, isAlone }, cwd, report)),
    ...urls.map((pointer) => loadUrl(pointer, report)),
  ]);
  const sources = [...read, ...[...others.flat(), ...inlineOf(inputs.schema)].map((text) => reader.intern(text))];
  if (!report.failed && sources.every(({ body }) => body.replace(COMMENTS, '').trim() === '')) {
    const files = filesOf(matches);
    report.error('unreadableSource', {
      message: `The schema is empty: there is no definition in ${files.slice(0, 5).join(', ')}${files.length > 5 ? ' or the rest' : ''}.`,
      fix: 'Write the schema there, or correct "schema". If a script writes the file, see whether that has failed.',
    });
  }
  return sources;
}

function loadDocuments(inputs: Inputs, cwd: string, reader: FileReader, report: Report): SourceText[] {
  const matches = findFiles(patternsOf(inputs.documents), 'documents', inputs, cwd, report);
  const files = filesOf(matches);
  const sources = [...reader.read(files, report), ...inlineOf(inputs.documents).map((text) => reader.intern(text))];
  for (const { location } of inputs.documents.filter(({ location }) => isUrl(location))) {
    report.warn('leftOut', { message: `Documents cannot come from a URL: ${location}`, fix: 'Keep them in files.' });
  }
  if (inputs.ignoreNoDocuments) return sources;

  for (const { pattern } of matches.filter(({ files }) => files.length === 0)) {
    reportNoMatch(pattern, files.length > 0 ? 'warn' : 'error', cwd, report);
  }
  if (files.length > 0 && !report.failed && !sources.some(({ body }) => EXECUTABLE.test(body.replace(COMMENTS, '')))) {
    report.warn('leftOut', {
      message: `There is no operation or fragment in the files of ${matches.map(({ pattern }) => `"${pattern}"`).join(', ')}.`,
      fix: 'In a script, write each in a gql`…` or graphql(`…`) template. If there are none yet, set ignoreNoDocuments.',
    });
  }
  return sources;
}

/**
 * The scripts to run for the schema that they export. A glob may catch a server's every file, so its scripts run only
 * if it has given no SDL, and only those that look the part.
 */
function modulesAmong(
  matches: readonly Matches[],
  read: readonly SourceText[],
): { file: string; isRequired: boolean }[] {
  const haveSdl = new Set(read.map(({ file }) => file));
  return matches
    .filter(({ files }) => !files.some((file) => haveSdl.has(file)))
    .flatMap(({ files, isNamed }) => files.map((file) => ({ file, isRequired: isNamed })))
    .filter(({ file }) => kindOf(file) === 'script')
    .filter(
      ({ file, isRequired }) => isRequired || (read.length === 0 && EXPORTS_SCHEMA.test(String(readBytes(file)))),
    );
}

/** Warns of each script that seems to hold a part of the schema, and was neither read nor run. */
function reportUnread(files: readonly string[], used: readonly { file: string }[], report: Report): void {
  const taken = new Set(used.map(({ file }) => file));
  for (const file of new Set(files.filter((file) => !taken.has(file) && kindOf(file) === 'script'))) {
    const text = String(readBytes(file));
    if (text.startsWith(GENERATED_MARK) || !SDL_IN_STRING.test(text)) continue;
    report.warn('leftOut', {
      message: `${file} seems to hold SDL, and is not a part of the schema.`,
      fix: 'Name the file in "schema", or put its SDL in a gql`…` template and match it with a glob.',
    });
  }
}

function patternsOf(pointers: readonly Pointer[]): string[] {
  return pointers.flatMap(({ location, text }) => (text === undefined && !isUrl(location) ? location : []));
}

function inlineOf(pointers: readonly Pointer[]): SourceText[] {
  return pointers.flatMap(({ location, text }) => (text === undefined ? [] : { file: location, body: text }));
}

function filesOf(matches: readonly Matches[]): string[] {
  return matches.flatMap(({ files }) => files);
}

function reportNoMatch(pattern: string, level: 'error' | 'warn', cwd: string, report: Report): void {
  report[level]('noMatchingFiles', {
    message: `No file matches "${pattern}".`,
    fix: `Correct the pattern: it is relative to ${cwd}.`,
  });
}

async function loadUrl(pointer: Pointer, report: Report): Promise<SourceText[]> {
  try {
    return [{ file: pointer.location, body: await introspect(pointer) }];
  } catch (error) {
    const cause = error instanceof Error && error.cause ? error.cause : error;
    report.error('unreadableSource', {
      message: `Cannot get a schema from ${pointer.location}: ${messageOf(cause)}`,
      fix: 'Check the address and its headers, and that the server allows introspection.',
    });
    return [];
  }
}
