import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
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
import { globOf, loadSources } from '../load/load.ts';
import { ownCounterparts } from '../starter/own-files.ts';
import { DOCUMENTS, outputOf, starterFiles } from '../starter/starter.ts';
import { installCommand, missingPackages } from '../write/check-dependencies.ts';
import { type Command, checkTarget, printDiagnostics, UsageError } from './command.ts';

const FLAGS = { schema: { type: 'string' }, target: { type: 'string', multiple: true } } as const;
const USUAL_TARGETS = 'server,sdk';

/** `graphloom init`. */
export const init: Command = {
  help: `Usage: graphloom init [SCHEMA] [--target server,web,mobile,sdk]

Writes a config, a server that runs on mocks, and a skeleton for each service, and generates the code. It asks for
whatever is not given, and never replaces a file.

Options:
      --schema SCHEMA  Schema files, an introspection result, a schema package or a URL
      --target NAMES   What to generate; may be repeated`,

  async run(args, cwd) {
    const { values: flags, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
    if (positionals.length > (flags.schema ? 0 : 1)) throw new UsageError('Give one schema. Put a glob in quotes.');
    const location =
      flags.schema ?? positionals[0] ?? (await ask('Where is your schema?', 'schema.graphql', '--schema'));
    const names =
      flags.target?.join() ??
      (await ask('What to generate, of server, web, mobile and sdk?', USUAL_TARGETS, '--target'));
    const targets = [
      ...new Set(
        names
          .split(/[\s,]+/)
          .filter(Boolean)
          .map(checkTarget),
      ),
    ];
    if (targets.length === 0) throw new UsageError('Name at least one target.');

    const report = new Report();
    const schema = [{ location }];
    const sources = await loadSources({ schema, documents: [] }, cwd, new FileReader(), report);
    const analysis = report.failed ? undefined : new Compiler(cwd).analyze(sources, report);
    const extension = importExtensionFor(join(cwd, 'src'), report);
    if (!analysis || report.failed) {
      printDiagnostics(report.diagnostics, cwd);
      return 1;
    }

    const jobOf = (target: Target): Job => ({
      schema,
      documents: target === 'server' ? [] : DOCUMENTS.map((pattern) => ({ location: pattern })),
      ignoreNoDocuments: true,
      output: join(cwd, outputOf(target)),
      presetConfig: { target },
    });
    const own = ownCounterparts(cwd);
    const { diagnostics, failed, packages } = await new Generator(targets.map(jobOf), cwd).run({ write: true });
    // One command for all the packages comes at the end.
    printDiagnostics(
      diagnostics.filter(({ code }) => code !== CODES.missingDependency),
      cwd,
    );
    if (failed) return 1;

    const editorLocation = globOf(location, cwd);
    const files = starterFiles({ schema: analysis.model, location, editorLocation, targets, extension });
    if (!writeStarter(files, own, cwd)) return 1;

    const hasServer = targets.includes('server');
    const missing = missingPackages(cwd, [
      ...packages,
      ...(hasServer ? ['tsx'] : []),
      ...(own.has('tsconfig.json') ? [] : ['typescript', '@types/node']),
    ]);
    const steps = [
      missing.length > 0 && installCommand(cwd, missing),
      hasServer && 'npx tsx src/server.ts',
      'npx graphloom generate --watch',
    ];
    console.log(`\nNext:\n${steps.flatMap((step) => (step ? `  ${step}` : [])).join('\n')}`);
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

/** Writes those of the files that the project lacks, and says what became of each. False if the disk refuses. */
function writeStarter(files: ReadonlyMap<string, string>, own: ReadonlyMap<string, string>, cwd: string): boolean {
  try {
    for (const [path, text] of files) {
      const kept = own.get(path) ?? (writeNew(join(cwd, path), text) ? undefined : path);
      console.log(kept ? `Kept your own ${kept}` : `Wrote ${path}`);
      if (kept && path === 'codegen.ts' && readFileSync(resolve(cwd, kept), 'utf8') !== text) {
        console.log(`To generate the same code again, it needs what this one has:\n\n${text}`);
      }
    }
    return true;
  } catch (error) {
    const report = new Report();
    reportUnwritable(error, report);
    printDiagnostics(report.diagnostics, cwd);
    return false;
  }
}

/** Writes a file unless there is one. */
function writeNew(file: string, text: string): boolean {
  mkdirSync(dirname(file), { recursive: true });
  try {
    writeFileSync(file, text, { flag: 'wx' });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}
