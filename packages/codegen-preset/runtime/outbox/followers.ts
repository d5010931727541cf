import { onAbort } from '../common/abort.ts';
import type { Clock } from '../common/clock.ts';
import { abortError, ClientError, timeoutError } from '../common/errors.ts';
import { DEFAULT_TIMEOUT_MS, type Request } from '../common/transport/link.ts';

interface Follower {
  /** The id of each entry that was pending when it was called. */
  readonly ahead: ReadonlySet<string>;
  go(error?: ClientError): void;
}

/** Mutations outside the outbox that wait for the entries ahead of them, which would otherwise overwrite them. */
export class Followers {
  private readonly waiting = new Set<Follower>();

  /** Resolves when its turn has come, or with the reason why it must not be sent. */
  wait(
    ahead: Iterable<string>,
    clock: Clock,
    { signal, timeout = DEFAULT_TIMEOUT_MS }: Pick<Request, 'signal' | 'timeout'>,
  ): Promise<ClientError | undefined> {
    return new Promise((resolve) => {
      const stops: (() => void)[] = [];
      const follower: Follower = {
        ahead: new Set(ahead),
        go: (error) => {
          this.waiting.delete(follower);
          for (const stop of stops) stop();
          resolve(error);
        },
      };
      this.waiting.add(follower);
      const timeOut = (): void => follower.go(heldBy(timeoutError(timeout)));
      if (Number.isFinite(timeout)) stops.push(clock.after(timeout, timeOut));
      stops.push(onAbort(signal, () => follower.go(abortError())));
    });
  }

  /** Lets those go that none of these entries is ahead of. */
  advance(pending: readonly { readonly id: string }[]): void {
    for (const { ahead, go } of this.waiting) if (!pending.some(({ id }) => ahead.has(id))) go();
  }

  /** Lets all go past the queue, or with an error fails them. */
  release(error?: ClientError): void {
    for (const { go } of this.waiting) go(error && heldBy(error));
  }
}

/** The error of a mutation that was not sent, because of this failure of an entry ahead of it. */
export function heldBy(cause: ClientError): ClientError {
  const { kind, status, retryAfter } = cause;
  const message = `Not sent, since an earlier change is waiting. ${cause.message}`;
  const errors = cause.errors.slice(0, 1).map(({ extensions = {} }) => ({ message, extensions }));
  return new ClientError(kind, message, { errors, status, retryAfter, cause });
}
