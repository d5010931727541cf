import { backoff, type Clock } from '../common/clock.ts';
import type { ClientError } from '../common/errors.ts';

/** One entry that the server keeps failing on must not hold up the rest for ever. */
const MAX_FAULTS = 5;
const MAX_RETRY_AFTER_MS = 3_600_000;

/** The waits between the attempts at one entry. */
export class Retries {
  /** The failure whose `Retry-After` the present wait follows, if it does. */
  insisted: ClientError | undefined;
  private readonly clock: Clock;
  private readonly onDue: () => void;
  private cancel: (() => void) | undefined;
  private failures = 0;
  private faults = 0;
  private isEarly = false;

  constructor(clock: Clock, onDue: () => void) {
    this.clock = clock;
    this.onDue = onDue;
  }

  get isWaiting(): boolean {
    return this.cancel !== undefined;
  }

  /** Starts the wait after a failure. */
  wait(error: ClientError | undefined): void {
    const asked = Math.min(1000 * (error?.retryAfter ?? 0), MAX_RETRY_AFTER_MS);
    this.stop();
    this.insisted = asked > 0 ? error : undefined;
    this.cancel = this.clock.after(Math.max(asked, backoff(this.clock, this.failures++)), () => {
      this.stop();
      this.isEarly = false;
      this.onDue();
    });
  }

  /** Ends the wait before its time. */
  stop(): void {
    this.isEarly ||= this.isWaiting;
    this.cancel?.();
    this.cancel = undefined;
    this.insisted = undefined;
  }

  /** Counts a fault of the server, unless the attempt was brought forward: a phone reports one change many times. */
  isOneFaultTooMany(): boolean {
    return !this.isEarly && ++this.faults >= MAX_FAULTS;
  }

  /** Starts again, for the next entry. */
  reset(): void {
    this.failures = 0;
    this.faults = 0;
    this.isEarly = false;
  }
}
