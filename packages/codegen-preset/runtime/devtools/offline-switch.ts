import type { Session } from '../client/session.ts';
import { onAbort } from '../common/abort.ts';
import { abortError, ClientError } from '../common/errors.ts';
import { type Link, outcomeOf, responseOf } from '../common/transport/link.ts';

const offlineError = (): ClientError => new ClientError('network', 'The Offline switch is on.');

/** Takes a client's network away, and gives it back. */
export class OfflineSwitch {
  isOffline = false;
  private readonly session: Session;
  private readonly waiting = new Set<() => void>();

  constructor(session: Session) {
    this.session = session;
  }

  /** It stands before all other links, so a stream has to wait here: the link that reconnects it is further on. */
  readonly link: Link = async (request, next) => {
    const { events, signal } = request;
    if (!this.isOffline) {
      const outcome = await outcomeOf(next(request));
      // The connection opens an interrupted stream again. Any other request has failed.
      if (this.isOffline && !events && outcome.error?.kind === 'aborted') throw offlineError();
      return responseOf(outcome);
    }
    if (!events && !signal?.aborted) throw offlineError();
    while (this.isOffline && !signal?.aborted) await this.nextChange(signal);
    if (!events || signal?.aborted) throw abortError();
    let isFirst = true;
    const opened = (): void => {
      events.opened();
      if (isFirst) events.reconnected?.();
      isFirst = false;
    };
    return next({ ...request, events: { ...events, opened } });
  };

  set(isOffline: boolean): void {
    if (isOffline === this.isOffline) return;
    this.isOffline = isOffline;
    const { connection } = this.session;
    if (isOffline) {
      // This reaches the requests that set out before there was a panel, too.
      for (const controller of [...(connection.open ?? [])]) {
        connection.open?.delete(controller);
        controller.abort();
      }
    } else {
      for (const wake of [...this.waiting]) wake();
      this.session.reconnect();
    }
    connection.setOnline(!isOffline);
  }

  private nextChange(signal: AbortSignal | undefined): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        this.waiting.delete(wake);
        stop();
        resolve();
      };
      const stop = onAbort(signal, wake);
      this.waiting.add(wake);
    });
  }
}
