import { Fifo } from '../core/fifo.ts';

/** A resolver that is running takes far more memory than one that waits for its turn. */
const MAX_RUNNING = 20_000;

/** What an execution still waits for: promises, parents in batches, and steps that have not had their turn. */
export class Work {
  #pending = 0;
  #running = 0;
  #waiting: Fifo<() => void> | undefined;
  #onIdle: (() => void) | undefined;

  get isIdle(): boolean {
    return this.#pending === 0;
  }

  /** Whether a step that may make a promise has to go through `later`. */
  get isFull(): boolean {
    return this.#running >= MAX_RUNNING;
  }

  /** Notes something that `done` will be called for. */
  expect(): void {
    this.#pending++;
  }

  done(): void {
    if (--this.#pending === 0) this.#onIdle?.();
  }

  /** Waits for a promise. Neither callback may throw. */
  await(promise: PromiseLike<unknown>, arrive: (value: unknown) => void, fail: (error: unknown) => void): void {
    this.#pending++;
    this.#running++;
    Promise.resolve(promise).then(
      (value) => this.#settle(arrive, value),
      (error) => this.#settle(fail, error),
    );
  }

  /** Runs a step once there is room for it. */
  later(step: () => void): void {
    this.#waiting ??= new Fifo();
    this.#waiting.push(step);
  }

  /** Resolves when nothing is left, or at `wake`. */
  idle(): Promise<void> {
    return new Promise((resolve) => {
      this.#onIdle = resolve;
    });
  }

  /** Drops the steps that have not had their turn. */
  cancel(): void {
    this.#waiting?.clear();
  }

  wake(): void {
    this.#onIdle?.();
  }

  #settle(take: (outcome: unknown) => void, outcome: unknown): void {
    this.#running--;
    take(outcome);
    while (this.#waiting?.size && !this.isFull) this.#waiting.shift()?.();
    this.done();
  }
}
