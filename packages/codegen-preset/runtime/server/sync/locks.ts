/** Lets one holder at a time have each key, within this process. */
export class Locks {
  /** By key, when the last in its line will be done. */
  readonly #last = new Map<string, Promise<void>>();

  /** Takes a place in the line for all keys at once, so that no two can wait for each other. */
  take(keys: readonly string[]): { readonly turn: Promise<unknown>; release(): void } {
    const turn = Promise.all(keys.map((key) => this.#last.get(key)));
    let release = (): void => {};
    const released = new Promise<void>((resolve) => {
      release = resolve;
    });
    const done: Promise<void> = Promise.all([turn, released]).then(() => {
      for (const key of keys) if (this.#last.get(key) === done) this.#last.delete(key);
    });
    for (const key of keys) this.#last.set(key, done);
    return { turn, release };
  }
}
