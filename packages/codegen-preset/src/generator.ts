import { join } from 'node:path';
import { type Compiled, Compiler, reportUnwritable } from './compiler.ts';
import type { Job } from './config/job.ts';
import { validatePresetConfig } from './config/validate.ts';
import { type Diagnostic, Report } from './diagnostics/diagnostic.ts';
import { isObserved, look, noteUsed, stampOf } from './load/disk.ts';
import { FileReader } from './load/files.ts';
import { loadSources } from './load/load.ts';
import { applyPlans } from './write/apply.ts';

/** What one run found and did. */
export interface RunResult {
  readonly diagnostics: readonly Diagnostic[];
  readonly failed: boolean;
  /** The files that were out of date, or would be removed. */
  readonly changed: readonly string[];
  /** The packages that the output imports. */
  readonly packages: readonly string[];
}

/** Runs a set of jobs, as often as it is asked to. Later runs reuse what has not changed. */
export class Generator {
  readonly #jobs: readonly Job[];
  readonly #cwd: string;
  readonly #compiler: Compiler;
  readonly #reader = new FileReader();
  /** By its path, what each generated file was last known to hold, and its stamp at that time. */
  #written = new Map<string, { readonly text: string; readonly stamp: string }>();

  constructor(jobs: readonly Job[], cwd: string) {
    this.#jobs = jobs;
    this.#cwd = cwd;
    this.#compiler = new Compiler(jobs[0]?.cwd ?? cwd, jobs.length);
  }

  /** Generates every output. If any of them fails, none is written. */
  async run({ write }: { write: boolean }): Promise<RunResult> {
    const report = new Report();
    const outputs = new Map<Job, Compiled>();
    for (const job of this.#jobs) {
      const own = new Report();
      const config = validatePresetConfig(job.presetConfig, own);
      const sources = await loadSources(job, this.#cwd, this.#reader, own);
      const compiled =
        config &&
        !own.failed &&
        (await this.#compiler.compile(sources, { ...job, config }, own, (file, text) => this.#holds(file, text)));
      if (compiled) outputs.set(job, compiled);
      report.diagnostics.push(...own.diagnostics);
    }
    this.#reader.forgetUnread();

    const plans = [...outputs.values()].map(({ plan }) => plan);
    const packages = [...outputs.values()].flatMap((output) => output.packages);
    try {
      if (write && !report.failed) {
        applyPlans(plans);
        this.#remember(outputs);
      }
    } catch (error) {
      reportUnwritable(error, report);
    }
    const changed = report.failed ? [] : plans.flatMap((plan) => [...plan.changed.keys(), ...plan.stale]);
    return { diagnostics: report.diagnostics, failed: report.failed, changed, packages };
  }

  #holds(file: string, text: string): boolean {
    const known = this.#written.get(file);
    if (known?.text === text && known.stamp === stampOf(look(file))) return true;
    this.#written.delete(file);
    return false;
  }

  #remember(outputs: ReadonlyMap<Job, Compiled>): void {
    if (!isObserved()) return;
    for (const [{ output }, { files, plan }] of outputs) {
      for (const [path, text] of files) {
        const file = join(output, path);
        if (plan.changed.has(file) || !this.#written.has(file))
          this.#written.set(file, { text, stamp: noteUsed(file) });
      }
      for (const file of plan.stale) {
        noteUsed(file);
        this.#written.delete(file);
      }
    }
  }
}
