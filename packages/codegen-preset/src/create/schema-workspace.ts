import { join } from 'node:path';
import { Compiler } from '../compiler.ts';
import { packageScalars } from '../config/package-scalars.ts';
import { CODES } from '../diagnostics/codes.ts';
import { Report } from '../diagnostics/diagnostic.ts';
import { FileReader } from '../load/files.ts';
import { loadSources } from '../load/load.ts';
import { schemaPackageOf } from '../load/schema-package.ts';
import { firstQuery } from '../starter/first-query.ts';
import { mappedTypeFiles } from '../starter/mapped-types.ts';
import { addDependencies } from './dependencies.ts';
import { type Files, writeFiles } from './files.ts';
import type { ProductName } from './product-name.ts';
import { schemaFiles } from './schema-files.ts';
import { serviceFiles } from './service-files.ts';
import { templateFiles } from './templates.ts';

const SCHEMA_FOLDER = 'packages/schema/src';
const SERVER = 'apps/server';
const QUERY_FILES = [
  'apps/web/src/home/home-page.graphql',
  'apps/mobile/src/home/home-screen.graphql',
  `${SERVER}/src/app.test.graphql`,
];

/** What a workspace for the user's own schema is made from. */
export interface SchemaStart {
  /** The schema, as the user gave it. */
  readonly location: string;
  readonly cwd: string;
  readonly name: ProductName;
  /** An empty folder, where the server is generated once to see that it can be, and what it imports. */
  readonly scratch: string;
}

/** The files of a workspace that serves the user's schema from mocks, unless `report` has an error by then. */
export async function schemaWorkspace(
  { location, cwd, name, scratch }: SchemaStart,
  report: Report,
): Promise<Files | undefined> {
  const given = await loadSources({ schema: [{ location }], documents: [] }, cwd, new FileReader(), report);
  // Here faults are reported, with their places in the user's own files.
  if (report.failed || !new Compiler(cwd).analyze(given, report)) return undefined;
  const scalars = packageScalars(schemaPackageOf(given.schema[0]?.file), report);
  if (report.failed) return undefined;

  // Services are named after files, so the rest is made from the copy.
  const copy = [...schemaFiles(given.schema)].map(([path, body]) => ({ path: `${SCHEMA_FOLDER}/${path}`, body }));
  const sources = { schema: copy.map(({ path, body }) => ({ file: join(scratch, path), body })), documents: [] };
  const server = { cwd: join(scratch, SERVER), output: join(scratch, SERVER, 'src/generated') };
  const compiler = new Compiler(server.cwd);
  const trial = new Report();
  const analysis = compiler.analyze(sources, trial);
  if (!analysis) return refuse(trial, report);

  let query = 'Home';
  for (let count = 2; analysis.model.types.has(`${query}Document`); count++) query = `Home${count}`;
  const text = firstQuery(analysis, query);
  const files: Files = new Map([
    ...templateFiles('mocks', name, query),
    ...copy.map(({ path, body }) => [path, body] as const),
    ['packages/schema/scalars.json', `${JSON.stringify(scalars, null, 2)}\n`],
    ...QUERY_FILES.map((path) => [path, text] as const),
    ...inServer(serviceFiles(analysis.model)),
  ]);
  writeFiles(scratch, files);
  const standIns = inServer(mappedTypeFiles(analysis.model, server));
  writeFiles(scratch, standIns);

  const compiled = await compiler.compile(sources, { config: { target: 'server' }, output: server.output }, trial);
  if (!compiled) return refuse(trial, report);
  addDependencies(files, SERVER, compiled.packages);
  return new Map([...files, ...standIns]);
}

function inServer(files: ReadonlyMap<string, string>): Files {
  return new Map([...files].map(([path, text]) => [`${SERVER}/${path}`, text]));
}

/** The trial's warnings have been given for the user's own files already. */
function refuse(trial: Report, report: Report): undefined {
  for (const error of trial.diagnostics.filter(({ severity }) => severity === 'error')) {
    // The usual advice is to create the module, and there is no workspace to create it in yet.
    const fix = 'Let that @mapsTo name a new module, such as "./src/models#Row". The server gets a stand-in for it.';
    report.diagnostics.push(error.code === CODES.unresolvedImport ? { ...error, fix } : error);
  }
  return undefined;
}
