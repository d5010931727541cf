import { onAbort } from '../common/abort.ts';
import { backoff, type Clock } from '../common/clock.ts';
import { isUnreachable } from '../common/errors.ts';
import { type Outcome, outcomeOf, type Request } from '../common/transport/link.ts';
import type { Network } from '../common/transport/network.ts';

/** Who hears of a connection. */
export interface ConnectionEvents {
  changed(online: boolean): void;
  /** The server can be reached again, so what has failed is worth another try. */
  back(): void;
}

/** So many returns in a row are acted on at once. */
const FREE_RETURNS = 3;
/** After this long without one, they count from nothing again. */
const CALM_MS = 60_000;

/**
 * Sends a client's requests, and tells from their outcomes whether the server can be reached. While some requests fail and
 * others do not, each success is a return that sets off more of both. So returns back off.
 */
export class Connection {
  isOnline = true;
  /** How many mutations are on their way. */
  mutations = 0;
  private readonly network: Network;
  readonly clock: Clock;
  private readonly events: ConnectionEvents;
  /** The requests under way, until it is closed. One that is taken out of here and aborted sets out again. */
  open: Set<AbortController> | undefined = new Set();
  private returns = 0;
  private lastReturn = 0;
  private cancelReturn: (() => void) | undefined;

  constructor(network: Network, clock: Clock, events: ConnectionEvents) {
    this.network = network;
    this.clock = clock;
    this.events = events;
  }

  /** Sends a request until it or the client is cancelled. */
  async send(request: Request): Promise<Outcome> {
    const controller = new AbortController();
    const stop = onAbort(request.signal, () => controller.abort());
    if (!this.open?.add(controller)) controller.abort();
    const count = Number(request.kind === 'mutation');
    this.mutations += count;
    const outcome = await outcomeOf(this.network.send({ ...request, signal: controller.signal }));
    this.mutations -= count;
    stop();
    const { error } = outcome;
    if (this.open?.delete(controller) === false && error?.kind === 'aborted') return this.send(request);
    // A field's error comes from the server, whatever it says.
    if (error?.kind !== 'aborted') this.setOnline(!error || !isUnreachable(error) || Boolean(error.path));
    return outcome;
  }

  setOnline(online: boolean): void {
    if (online === this.isOnline) return;
    this.isOnline = online;
    this.events.changed(online);
    if (!online || this.cancelReturn) return;
    const { clock } = this;
    if (clock.now() - this.lastReturn > CALM_MS) this.returns = 0;
    const back = (): void => {
      this.cancelReturn = undefined;
      this.lastReturn = clock.now();
      this.network.wake();
      this.events.back();
    };
    if (++this.returns <= FREE_RETURNS) back();
    else this.cancelReturn = clock.after(backoff(clock, this.returns - FREE_RETURNS), back);
  }

  /** The app says that the network may be back. */
  reconnect(): void {
    this.returns = 0;
    this.network.wake();
  }

  close(): void {
    this.cancelReturn?.();
    const { open = [] } = this;
    this.open = undefined;
    for (const controller of open) controller.abort();
  }
}
