import { relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { findConfigFile, readJobs } from '../config/config-file.ts';
import type { Job } from '../config/job.ts';
import { TARGETS } from '../config/validate.ts';
import { Report } from '../diagnostics/diagnostic.ts';
import { didYouMean } from '../diagnostics/nearest.ts';
import { Generator } from '../generator.ts';
import { type Command, count, type ExitStatus, printDiagnostics, UsageError } from './command.ts';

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
      --schema GLOB     Schema files, an introspection result or a URL; may be repeated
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
    if (!flags.watch) return runOnce(new Generator(jobs, cwd), cwd, flags.check ?? false);
    const { watch } = await import('./watch.ts');
    return watch({ jobs, cwd, configFile, loadJobs, run: (generator) => runOnce(generator, cwd, false) });
  },
};

function jobFromFlags({ config, schema, documents, target, out }: Flags, cwd: string): Job | undefined {
  if (!(schema || documents || target || out)) return undefined;
  if (config) throw new UsageError('--config does not go with --schema, --documents, --target or --out.');
  if (!schema || !target || !out) throw new UsageError('Without a config, give --schema, --target and --out.');
  if (!TARGETS.some((known) => known === target)) {
    throw new UsageError(
      `There is no target "${target}". ${didYouMean(target, TARGETS, `Use ${TARGETS.join(', ')}.`)}`,
    );
  }
  return {
    schema: schema.map((location) => ({ location })),
    documents: (documents ?? []).map((location) => ({ location })),
    output: resolve(cwd, out),
    presetConfig: { target },
  };
}

async function runOnce(generator: Generator, cwd: string, check: boolean): Promise<ExitStatus> {
  const start = performance.now();
  const { diagnostics, failed, changed } = await generator.run({ write: !check });
  printDiagnostics(diagnostics, cwd);

  if (failed) {
    console.error('Generation failed. No file was changed.');
    return 1;
  }
  if (check && changed.length > 0) {
    const names = changed.slice(0, 20).map((file) => `\n  ${relative(cwd, file)}`);
    console.error(`${count(changed.length, 'file')} out of date. Run graphloom generate.${names.join('')}`);
    return 1;
  }
  const outcome = changed.length > 0 ? `Updated ${count(changed.length, 'file')}` : 'Up to date';
  console.log(`${outcome} in ${Math.round(performance.now() - start)} ms.`);
  return 0;
}
