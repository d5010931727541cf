import { relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { findConfigFile, readJobs } from '../config/config-file.ts';
import type { Job } from '../config/job.ts';
import { TARGETS } from '../config/validate.ts';
import { Report } from '../diagnostics/diagnostic.ts';
import { Generator, type RunResult } from '../generator.ts';
import { type Command, checkTarget, count, type ExitStatus, printDiagnostics, UsageError } from './command.ts';

const FLAGS = {
  config: { type: 'string', short: 'c' },
  watch: { type: 'boolean', short: 'w' },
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
      --check           Write nothing, and fail if the output is out of date
      --schema GLOB     Schema files, an introspection result, a schema package or a URL; may be repeated
      --documents GLOB  Operations and fragments; may be repeated
      --target NAME     What to generate
      --out DIR         Where to write it`,

  async run(args, cwd) {
    const { values: flags } = parseArgs({ args, options: FLAGS });
    if (flags.watch && flags.check) throw new UsageError('--watch and --check do not go together.');

    const direct = jobFromFlags(flags, cwd);
    const configFile = direct ? undefined : flags.config ? resolve(cwd, flags.config) : findConfigFile(cwd);
    if (!direct && !configFile) {
      throw new UsageError(
        'There is no codegen.ts here. Name one with --config, or give --schema, --target and --out.',
      );
    }
    const loadJobs = async (): Promise<Job[] | undefined> => {
      const report = new Report();
      const jobs = configFile ? await readJobs(configFile, cwd, report) : direct && [direct];
      printDiagnostics(report.diagnostics, cwd);
      return report.failed ? undefined : jobs;
    };

    const jobs = await loadJobs();
    if (!jobs) return 1;
    if (!flags.watch) return (await runOnce(new Generator(jobs, cwd), cwd, flags.check ?? false)).status;
    const { watch } = await import('./watch.ts');
    // A warning is news only once.
    const warned = new Set<string>();
    return watch({ jobs, cwd, configFile, loadJobs, run: (generator) => runOnce(generator, cwd, false, warned) });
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

async function runOnce(
  generator: Generator,
  cwd: string,
  check: boolean,
  warned = new Set<string>(),
): Promise<RunResult & { status: ExitStatus }> {
  const start = performance.now();
  const result = await generator.run({ write: !check });
  const { diagnostics, failed, changed } = result;
  printDiagnostics(
    diagnostics.filter(({ severity, message }) => severity === 'error' || !warned.has(message)),
    cwd,
  );
  for (const { message } of diagnostics) warned.add(message);

  const isOutOfDate = check && changed.length > 0;
  if (failed) console.error('Generation failed. No file was changed.');
  else if (isOutOfDate) {
    const names = changed.slice(0, 20).map((file) => `\n  ${relative(cwd, file)}`);
    console.error(`${count(changed.length, 'file')} out of date. Run graphloom generate.${names.join('')}`);
  } else {
    const outcome = changed.length > 0 ? `Updated ${count(changed.length, 'file')}` : 'Up to date';
    console.log(`${outcome} in ${Math.round(performance.now() - start)} ms.`);
  }
  return { ...result, status: failed || isOutOfDate ? 1 : 0 };
}
