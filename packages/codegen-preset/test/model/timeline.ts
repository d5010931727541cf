import { setImmediate as tick } from 'node:timers/promises';

/** Simulated time. Events run one at a time, each until all that it has set off is waiting, so a seed repeats exactly. */
export class Timeline {
  now = Date.UTC(2030, 0);
  #events = [];

  /** As a `Clock`'s. The timeline stands still while an async callback runs. */
  after(milliseconds, callback) {
    const event = { at: this.now + Math.ceil(milliseconds), callback };
    this.#events.splice(this.#events.findLastIndex(({ at }) => at <= event.at) + 1, 0, event);
    return () => {
      this.#events = this.#events.filter((other) => other !== event);
    };
  }

  /** Runs events for as long as there are any, and `goesOn` says so of the next one's time. */
  async runWhile(goesOn) {
    await tick();
    while (this.#events.length > 0 && goesOn(this.#events[0].at)) {
      const { at, callback } = this.#events.shift();
      this.now = at;
      await callback();
      await tick();
    }
  }

  async advance(milliseconds) {
    const end = this.now + milliseconds;
    await this.runWhile((at) => at <= end);
    this.now = end;
  }
}
