import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline/promises';
import { parseArgs } from 'node:util';
import { Compiler, reportUnwritable } from '../compiler.ts';
import type { Job } from '../config/job.ts';
import { importExtensionFor } from '../config/options.ts';
import type { Target } from '../config/preset-config.ts';
import { CODES } from '../diagnostics/codes.ts';
import { Report } from '../diagnostics/diagnostic.ts';
import { Generator } from '../generator.ts';
import { FileReader } from '../load/files.ts';
import { loadSources } from '../load/load.ts';
import { globOf, isUrl, schemaFilesIn } from '../load/locations.ts';
import { firstQueryFiles, LOCAL_API } from '../starter/first-query-files.ts';
import { mappedTypeFiles } from '../starter/mapped-types.ts';
import { NewFiles } from '../starter/new-files.ts';
import { ownCounterparts } from '../starter/own-files.ts';
import { DOCUMENTS, outputOf, starterFiles } from '../starter/starter.ts';
import { installCommand, missingPackages } from '../write/check-dependencies.ts';
import { type Command, checkTarget, printDiagnostics, UsageError } from './command.ts';

const FLAGS = { schema: { type: 'string' }, target: { type: 'string', multiple: true } } as const;
const USUAL_TARGETS = 'server,sdk';

/** `graphloom init`. */
export const init: Command = {
  help: `Usage: graphloom init [SCHEMA] [--target server,web,mobile,sdk]

Writes a config, a server that runs on mocks, a skeleton for each service and a client's first query, and generates the
code. It asks for whatever is not given, and never replaces a file.

Options:
      --schema SCHEMA  Schema files, an introspection result, a schema package or a URL
      --target NAMES   What to generate; may be repeated`,

  async run(args, cwd) {
    const { values: flags, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
    if (positionals.length > (flags.schema ? 0 : 1)) throw new UsageError('Give one schema. Put a glob in quotes.');
    const given = flags.schema ?? positionals[0] ?? (await ask('Where is your schema?', 'schema.graphql', '--schema'));
    const location = schemaFilesIn(given, cwd);
    const targets = targetsIn(
      flags.target?.join() ??
        (await ask('What to generate, of server, web, mobile and sdk?', USUAL_TARGETS, '--target')),
    );

    const report = new Report();
    const schema = [{ location }];
    const needsQuery = targets.includes('web') || targets.includes('mobile');
    const documents = needsQuery ? DOCUMENTS.map((pattern) => ({ location: pattern })) : [];
    const sources = await loadSources({ schema, documents, ignoreNoDocuments: true }, cwd, new FileReader(), report);
    const analysis = report.failed ? undefined : new Compiler(cwd).analyze({ ...sources, documents: [] }, report);
    const extension = importExtensionFor(join(cwd, 'src'), report);
    if (!analysis || report.failed) {
      printDiagnostics(report.diagnostics, cwd);
      return 1;
    }

    const hasServer = targets.includes('server');
    const own = ownCounterparts(cwd);
    const editorLocation = globOf(location, cwd);
    const files = starterFiles({ schema: analysis.model, location, editorLocation, targets, extension });
    const standIns = hasServer ? mappedTypeFiles(analysis.model, { cwd, output: join(cwd, outputOf('server')) }) : [];
    const url = isUrl(location) && !hasServer ? location : LOCAL_API;
    const first = firstQueryFiles({ analyzed: analysis, documents: sources.documents, targets, url, extension, cwd });
    const scripts = [...first.keys()].filter((path) => path.endsWith('.ts'));

    let packages: readonly string[] | undefined;
    try {
      packages = await generate(
        targets,
        schema,
        [...standIns, ...first].filter(([path]) => !files.has(path)),
        cwd,
      );
      if (packages) writeStarter(files, own, cwd);
    } catch (error) {
      const refusal = new Report();
      reportUnwritable(error, refusal);
      printDiagnostics(refusal.diagnostics, cwd);
      return 1;
    }
    if (!packages) return 1;

    const compiler = ['typescript', '@types/node', ...(packages.includes('react') ? ['@types/react'] : [])];
    const missing = missingPackages(cwd, [
      ...packages,
      ...(hasServer ? ['@graphql-yoga/render-graphiql'] : []),
      ...(hasServer || scripts.length > 0 ? ['tsx'] : []),
      ...(own.has('tsconfig.json') ? [] : compiler),
    ]);
    const steps = [
      missing.length > 0 && installCommand(cwd, missing),
      hasServer && 'npx tsx src/server.ts',
      'npx graphloom generate --watch',
    ];
    console.log(`\nNext:\n${steps.flatMap((step) => (step ? `  ${step}` : [])).join('\n')}`);
    if (scripts.length > 0) {
      const when = hasServer ? 'while the server runs' : `against ${url}, or the url that you put in the script`;
      console.log(`\nTo run the first query ${when}:\n${scripts.map((path) => `  npx tsx ${path}`).join('\n')}`);
    }
    return 0;
  },
};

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

/** Adds the inputs and generates. Gives the packages that the code imports, or on a fault leaves nothing behind. */
async function generate(
  targets: readonly Target[],
  schema: Job['schema'],
  inputs: readonly (readonly [path: string, text: string])[],
  cwd: string,
): Promise<readonly string[] | undefined> {
  const jobOf = (target: Target): Job => ({
    schema,
    documents: target === 'server' ? [] : DOCUMENTS.map((pattern) => ({ location: pattern })),
    ignoreNoDocuments: true,
    output: join(cwd, outputOf(target)),
    presetConfig: { target },
  });
  const added = new NewFiles(cwd);
  const written = inputs.filter(([path, text]) => added.add(path, text));
  const { diagnostics, failed, packages } = await new Generator(targets.map(jobOf), cwd).run({ write: true });
  // One command for all the packages comes at the end.
  printDiagnostics(
    diagnostics.filter(({ code }) => code !== CODES.missingDependency),
    cwd,
  );
  if (failed) {
    added.undo();
    return undefined;
  }
  for (const [path] of written) console.log(`Wrote ${path}`);
  return packages;
}

/** Writes those of the files that the project lacks, and says what became of each. */
function writeStarter(files: ReadonlyMap<string, string>, own: ReadonlyMap<string, string>, cwd: string): void {
  const added = new NewFiles(cwd);
  for (const [path, text] of files) {
    const kept = own.get(path) ?? (added.add(path, text) ? undefined : path);
    console.log(kept ? `Kept your own ${kept}` : `Wrote ${path}`);
    if (kept && path === 'codegen.ts' && readFileSync(resolve(cwd, kept), 'utf8') !== text) {
      console.log(`To generate the same code again, it needs what this one has:\n\n${text}`);
    }
  }
}
