import { type Limits, limitError, timerFor } from './limits.ts';

/** What all of a server's requests are using now. */
export interface ServerLoad {
  values: number;
}

/** What a request, or one event of a subscription, has used of its limits. The operations of a batch share one. */
export class Allowance {
  readonly limits: Limits;
  readonly server: ServerLoad;
  cost = 0;
  bytes = 0;
  values = 0;
  errors = 0;
  logLines = 0;
  #expiresAt = Number.POSITIVE_INFINITY;
  #receiving: Promise<void> | undefined;
  #onExpiry: (() => void)[] | undefined;

  /** `received` is for a request that is still arriving, whose time starts once it has. */
  constructor(limits: Limits, server: ServerLoad, received?: Promise<void>) {
    this.limits = limits;
    this.server = server;
    if (received) this.#receiving = received.then(() => this.#startClock());
    else this.#startClock();
  }

  get isExpired(): boolean {
    return performance.now() >= this.#expiresAt;
  }

  /** Has `stop` called if time runs out. */
  onExpiry(stop: () => void): void {
    if (this.#onExpiry) this.#onExpiry.push(stop);
    else this.#onExpiry = [stop];
  }

  /** Ends its time now, which stops whatever is running on it. */
  expire(): void {
    this.#expiresAt = 0;
    for (const stop of this.#onExpiry?.splice(0) ?? []) stop();
  }

  /** The outcome of `work`. If time runs out first, it is what `late` makes of the limit's error, or else that error. */
  inTime<T>(work: PromiseLike<T>, late?: (error: Error) => T): Promise<T> {
    return new Promise((resolve, reject) => {
      let timer: NodeJS.Timeout | undefined;
      let isSettled = false;
      const start = (): void => {
        if (isSettled) return;
        timer = timerFor(Math.max(0, Math.ceil(this.#expiresAt - performance.now())), () => {
          const error = limitError(this.limits, 'operationMs');
          if (late) resolve(late(error));
          else reject(error);
          this.expire();
        });
      };
      const settle = <Outcome>(pass: (outcome: Outcome) => void, outcome: Outcome): void => {
        isSettled = true;
        clearTimeout(timer);
        pass(outcome);
      };
      if (this.#receiving) void this.#receiving.then(start);
      else start();
      work.then(
        (value) => settle(resolve, value),
        (error) => settle(reject, error),
      );
    });
  }

  #startClock(): void {
    this.#receiving = undefined;
    this.#expiresAt = performance.now() + this.limits.operationMs;
  }
}
