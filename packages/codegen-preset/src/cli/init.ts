import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline/promises';
import { parseArgs } from 'node:util';
import { Compiler } from '../compiler.ts';
import { findConfigFile } from '../config/find-config.ts';
import { importExtensionFor } from '../config/options.ts';
import type { Target } from '../config/preset-config.ts';
import { Report } from '../diagnostics/diagnostic.ts';
import { FileReader } from '../load/files.ts';
import { importScript } from '../load/import-script.ts';
import { loadSources } from '../load/load.ts';
import { globOf, isUrl, schemaFilesIn } from '../load/locations.ts';
import type { Inputs } from '../load/source.ts';
import { firstQueryFiles, LOCAL_API } from '../starter/first-query-files.ts';
import { mappedTypeFiles } from '../starter/mapped-types.ts';
import { DOCUMENTS, outputOf, starterFiles } from '../starter/starter.ts';
import { adopt, findExisting } from './adopt.ts';
import { type Command, checkTarget, type ExitStatus, printDiagnostics, UsageError } from './command.ts';
import { printNextSteps, setUp } from './set-up.ts';

const FLAGS = {
  schema: { type: 'string' },
  target: { type: 'string', multiple: true },
  config: { type: 'string', short: 'c' },
  require: { type: 'string', short: 'r', multiple: true },
} as const;
const USUAL_TARGETS = 'server,sdk';

/** `graphloom init`. */
export const init: Command = {
  help: `Usage: graphloom init [SCHEMA] [--target server,web,mobile,sdk]

Writes a config, a server that runs on mocks, a skeleton for each service and a client's first query, and generates the
code. It asks for whatever is not given, and never replaces a file.

In a project with a GraphQL Code Generator config, leave SCHEMA out: it takes the schema, documents and scalars from
there, and says what to add to the config and what will differ.

Options:
      --schema SCHEMA   Schema files, an introspection result, a schema package or a URL
      --target NAMES    What to generate; may be repeated
  -c, --config FILE     The config to start from, if it has a name of its own
  -r, --require MODULE  Load this before the config, such as dotenv/config; may be repeated`,

  async run(args, cwd) {
    const { values: flags, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
    if (positionals.length > (flags.schema ? 0 : 1)) throw new UsageError('Give one schema. Put a glob in quotes.');
    const named = flags.schema ?? positionals[0];
    const report = new Report();
    if (named && flags.config) throw new UsageError('--config does not go with a schema.');
    for (const module of flags.require ?? []) await importScript(module, `${cwd}/_`);
    const file = flags.config ? resolve(cwd, flags.config) : findConfigFile(cwd);
    const existing = named === undefined && file ? await findExisting(file, cwd, report) : undefined;
    printDiagnostics(report.diagnostics, cwd);
    if (report.failed) return 1;

    const given = existing ? '' : (named ?? (await ask('Where is your schema?', 'schema.graphql', '--schema')));
    const usual = existing?.likelyTargets.join() ?? USUAL_TARGETS;
    const canGuess = existing && !process.stdin.isTTY;
    const targets = targetsIn(
      flags.target?.join() ??
        (canGuess ? usual : await ask('What to generate, of server, web, mobile and sdk?', usual, '--target')),
    );
    return existing ? adopt(existing, targets, cwd) : start(schemaFilesIn(given, cwd), targets, cwd);
  },
};

/** Starts a project that has only a schema. */
async function start(location: string, targets: readonly Target[], cwd: string): Promise<ExitStatus> {
  const report = new Report();
  const inputsOf = (hasDocuments: boolean): Inputs => ({
    schema: [{ location }],
    documents: hasDocuments ? DOCUMENTS.map((pattern) => ({ location: pattern })) : [],
    ignoreNoDocuments: true,
  });
  const needsQuery = targets.includes('web') || targets.includes('mobile');
  const sources = await loadSources(inputsOf(needsQuery), cwd, new FileReader(), report);
  const analysis = report.failed ? undefined : new Compiler(cwd).analyze({ ...sources, documents: [] }, report);
  const extension = importExtensionFor(join(cwd, 'src'), report);
  if (!analysis || report.failed) {
    printDiagnostics(report.diagnostics, cwd);
    return 1;
  }

  const hasServer = targets.includes('server');
  const editorLocation = globOf(location, cwd);
  const files = starterFiles({ schema: analysis.model, location, editorLocation, targets, extension });
  const standIns = hasServer ? mappedTypeFiles(analysis.model, { cwd, output: join(cwd, outputOf('server')) }) : [];
  const url = isUrl(location) && !hasServer ? location : LOCAL_API;
  const first = firstQueryFiles({ analyzed: analysis, documents: sources.documents, targets, url, extension, cwd });
  const jobs = targets.map((target) => ({
    ...inputsOf(target !== 'server'),
    output: join(cwd, outputOf(target)),
    presetConfig: { target },
  }));
  const packages = await setUp({ jobs, inputs: [...standIns, ...first], files, cwd });
  if (!packages) return 1;

  const scripts = [...first.keys()].filter((path) => path.endsWith('.ts'));
  printNextSteps({ packages, hasServer, scripts, cwd });
  if (scripts.length > 0) {
    const when = hasServer ? 'while the server runs' : `against ${url}, or the url that you put in the script`;
    console.log(`\nTo run the first query ${when}:\n${scripts.map((path) => `  npx tsx ${path}`).join('\n')}`);
  }
  return 0;
}

async function ask(question: string, fallback: string, flag: string): Promise<string> {
  if (!process.stdin.isTTY) throw new UsageError(`There is no terminal to ask on, so give ${flag}.`);
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  try {
    return (await terminal.question(`${question} (${fallback}) `)).trim() || fallback;
  } catch {
    // Ctrl-C or Ctrl-D.
    throw new UsageError('\nNothing was written.');
  } finally {
    terminal.close();
  }
}

function targetsIn(names: string): Target[] {
  const targets = new Set(names.match(/[^\s,]+/g)?.map(checkTarget));
  if (targets.size === 0) throw new UsageError('Name at least one target.');
  if (targets.has('schema'))
    throw new UsageError('The target "schema" is for graphloom generate, in a schema package.');
  return [...targets];
}
