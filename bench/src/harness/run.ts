import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { OUTPUT } from './build.ts';
import type { Row } from './table.ts';

/** Measures something, and gives the rows of its table. It throws if two sides disagree. */
export type Benchmark = (run: Run) => Promise<Row[]>;

/** Thrown by a benchmark that lacks something on this machine. */
export class Skipped extends Error {}

/** One run of one benchmark: its options, and what has to be stopped or removed after it. */
export class Run {
  readonly quick: boolean;
  private readonly profile: boolean;
  private readonly cleanUps: (() => unknown)[] = [];
  private isInterrupted = false;
  private ending: Promise<void> = Promise.resolve();

  constructor({ quick, profile }: { quick: boolean; profile: boolean }) {
    this.quick = quick;
    this.profile = profile;
  }

  /** The flags of `node` that profile a process under a name, if that was asked for. */
  profileFlags(name: string): string[] {
    if (!this.profile) return [];
    return ['--cpu-prof', `--cpu-prof-dir=${join(OUTPUT, 'profiles')}`, `--cpu-prof-name=${name}.cpuprofile`];
  }

  /** Calls this at the end, before whatever was deferred earlier. After an interruption it also stops its caller. */
  defer(cleanUp: () => unknown): void {
    this.cleanUps.push(cleanUp);
    if (this.isInterrupted) throw new Error('The run was interrupted.');
  }

  /** An empty folder that lasts until the end. */
  async folder(): Promise<string> {
    const folder = await realpath(await mkdtemp(join(tmpdir(), 'graphloom-bench-')));
    this.defer(() => rm(folder, { recursive: true, force: true }));
    return folder;
  }

  /** Makes the benchmark fail soon, by stopping what it has started. */
  interrupt(): void {
    this.isInterrupted = true;
    void this.end();
  }

  /** Does everything that has been deferred so far, even if some of it fails. */
  end(): Promise<void> {
    this.ending = this.ending.then(async () => {
      for (const cleanUp of this.cleanUps.splice(0).reverse()) {
        await Promise.resolve().then(cleanUp).catch(console.error);
      }
    });
    return this.ending;
  }
}
