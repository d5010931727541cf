import { relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { findConfigFile } from '../config/find-config.ts';
import type { Job } from '../config/job.ts';
import { TARGETS } from '../config/validate.ts';
import { formatDiagnostics } from '../diagnostics/format.ts';
import { Generator, type RunResult } from '../generator.ts';
import { type Command, checkTarget, count, type ExitStatus, printDiagnostics, UsageError } from './command.ts';
import { loadJobs } from './load-jobs.ts';

const FLAGS = {
  config: { type: 'string', short: 'c' },
  watch: { type: 'boolean', short: 'w' },
  require: { type: 'string', short: 'r', multiple: true },
  check: { type: 'boolean' },
  schema: { type: 'string', multiple: true },
  documents: { type: 'string', multiple: true },
  target: { type: 'string' },
  out: { type: 'string' },
} as const;

type Flags = ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>['values'];

/** `graphloom generate`. */
export const generate: Command = {
  help: `Usage: graphloom generate [--config FILE] [--watch] [--check]
       graphloom generate --schema GLOB [--documents GLOB] --target ${TARGETS.join('|')} --out DIR

Options:
  -c, --config FILE     A GraphQL Code Generator config (default: codegen.ts)
  -w, --watch           Generate again whenever an input changes
  -r, --require MODULE  Load this before the config, such as dotenv/config; may be repeated
      --check           Write nothing, and fail if the output is out of date
      --schema GLOB     Schema files, an introspection result, a schema package or a URL; may be repeated
      --documents GLOB  Operations and fragments; may be repeated
      --target NAME     What to generate
      --out DIR         Where to write it`,

  async run(args, cwd) {
    const { values: flags } = parseArgs({ args, options: FLAGS });
    if (flags.watch && flags.check) throw new UsageError('--watch and --check do not go together.');

    const direct = jobFromFlags(flags, cwd);
    if (!direct && !flags.config && !findConfigFile(cwd)) {
      throw new UsageError(
        'There is no codegen.ts here. Name one with --config, or give --schema, --target and --out.',
      );
    }
    const choice = { cwd, file: flags.config && resolve(cwd, flags.config), preload: flags.require ?? [] };
    const load = async (): Promise<Job[] | undefined> => (direct ? [direct] : loadJobs(choice, flags.watch ?? false));

    if (flags.watch) {
      const { watch } = await import('./watch.ts');
      return watch({ cwd, loadJobs: load, run: reporterOfNews(cwd) });
    }
    const jobs = await load();
    if (!jobs) return 1;
    const start = performance.now();
    const result = await new Generator(jobs, cwd).run({ write: !flags.check });
    return printOutcome(result, cwd, flags.check ?? false, start);
  },
};

function jobFromFlags({ config, schema, documents, target, out }: Flags, cwd: string): Job | undefined {
  if (!(schema || documents || target || out)) return undefined;
  if (config) throw new UsageError('--config does not go with --schema, --documents, --target or --out.');
  if (!schema || !target || !out) throw new UsageError('Without a config, give --schema, --target and --out.');
  return {
    schema: schema.map((location) => ({ location })),
    documents: (documents ?? []).map((location) => ({ location })),
    output: resolve(cwd, out),
    presetConfig: { target: checkTarget(target) },
  };
}

/** Runs a watcher's generator. A warning is news only once, and a run that ends as the last one did is no news at all. */
function reporterOfNews(cwd: string): (generator: Generator, isFirst: boolean) => Promise<void> {
  const warned = new Set<string>();
  let lastErrors = '';
  return async (generator, isFirst) => {
    const start = performance.now();
    const result = await generator.run({ write: true });
    const diagnostics = result.diagnostics.filter(
      ({ severity, message }) => severity === 'error' || !warned.has(message),
    );
    for (const { message } of diagnostics) warned.add(message);
    const errors = formatDiagnostics(
      diagnostics.filter(({ severity }) => severity === 'error'),
      cwd,
    );
    const hasWarning = diagnostics.some(({ severity }) => severity === 'warning');
    if (isFirst || hasWarning || errors !== lastErrors || result.changed.length > 0) {
      printOutcome({ ...result, diagnostics }, cwd, false, start);
    }
    lastErrors = errors;
  };
}

function printOutcome(
  { diagnostics, failed, changed }: RunResult,
  cwd: string,
  check: boolean,
  start: number,
): ExitStatus {
  printDiagnostics(diagnostics, cwd);
  const isOutOfDate = check && changed.length > 0;
  if (failed) console.error('Generation failed. No file was changed.');
  else if (isOutOfDate) {
    const names = changed.slice(0, 20).map((file) => `\n  ${relative(cwd, file)}`);
    console.error(`${count(changed.length, 'file')} out of date. Run graphloom generate.${names.join('')}`);
  } else {
    const outcome = changed.length > 0 ? `Updated ${count(changed.length, 'file')}` : 'Up to date';
    console.log(`${outcome} in ${Math.round(performance.now() - start)} ms.`);
  }
  return failed || isOutOfDate ? 1 : 0;
}
