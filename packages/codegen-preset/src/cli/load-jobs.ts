import { relative } from 'node:path';
import { type ConfiguredOutput, jobsAmong, readOutputs } from '../config/config-file.ts';
import { configOfCodegen, findConfigFile } from '../config/find-config.ts';
import { type Diagnostic, messageOf, Report } from '../diagnostics/diagnostic.ts';
import { inChild } from '../load/child.ts';
import { look } from '../load/disk.ts';
import { importScript } from '../load/import-script.ts';
import { printDiagnostics } from './command.ts';

/** Which config to read. */
export interface ConfigChoice {
  readonly cwd: string;
  /** Absolute. By default it is looked for. */
  readonly file: string | undefined;
  /** Modules to load first. */
  readonly preload: readonly string[];
}

interface Outcome {
  readonly outputs: readonly ConfiguredOutput[];
  readonly diagnostics: readonly Diagnostic[];
}

/** The jobs of a config, after saying what it leaves undone. If `isFresh`, it runs in a new process, and so can run again. */
export async function loadJobs(choice: ConfigChoice, isFresh: boolean): Promise<ConfiguredOutput[] | undefined> {
  const { cwd } = choice;
  const file = choice.file ?? findConfigFile(cwd);
  const report = new Report();
  let outputs: readonly ConfiguredOutput[] = [];
  try {
    if (!file || !look(file)) throw new Error('there is no such file.');
    const request = { ...choice, file };
    const failureIn = ({ diagnostics }: Outcome): string | undefined =>
      diagnostics.find(({ severity }) => severity === 'error')?.message;
    const outcome = await (isFresh
      ? inChild(import.meta.url, runConfig, request, { cwd, failureIn })
      : runConfig(request));
    report.diagnostics.push(...outcome.diagnostics);
    outputs = outcome.outputs;
  } catch (error) {
    report.error('invalidConfig', {
      message: `Cannot load ${file ?? 'codegen.ts'}: ${messageOf(error)}`,
      fix: 'Correct the file, or name another with --config.',
    });
  }

  const jobs = jobsAmong(outputs, file ?? '', report);
  const theirs = choice.file || !file ? undefined : configOfCodegen(cwd);
  if (theirs && theirs !== file) {
    report.warn('invalidConfig', {
      message: `Graphloom reads ${relative(cwd, file as string)}, and graphql-codegen would read ${relative(cwd, theirs)}.`,
      fix: 'Keep one of them, or name one with --config.',
    });
  }
  printDiagnostics(report.diagnostics, cwd);
  if (report.failed) return undefined;

  const hooks = new Set(jobs.flatMap((job) => job.hooks.map((hook) => `the ${hook} hook`)));
  const left = [...outputs.filter(({ isOurs }) => !isOurs).map(({ name }) => name), ...hooks];
  if (left.length > 0) console.log(`Left to graphql-codegen: ${left.join(', ')}.`);
  return jobs;
}

/** May run in a child process. */
export async function runConfig({ cwd, file, preload }: ConfigChoice & { readonly file: string }): Promise<Outcome> {
  for (const module of preload) await importScript(module, `${cwd}/_`);
  const report = new Report();
  const outputs = (await readOutputs(file, cwd, report)) ?? [];
  // Other plugins' settings are not needed, and may not be JSON.
  const own = outputs.map((output) => ({
    ...output,
    config: {},
    presetConfig: output.isOurs ? output.presetConfig : {},
  }));
  return { outputs: own, diagnostics: report.diagnostics };
}
