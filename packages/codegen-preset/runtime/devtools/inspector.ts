import type { Session } from '../client/session.ts';
import { sessionOf } from '../client/sessions.ts';
import type { Clock } from '../common/clock.ts';
import type { Send } from '../common/transport/link.ts';
import { OfflineSwitch } from './offline-switch.ts';
import { RequestLog } from './request-log.ts';

/** What the generator tells the panel about one project. */
export interface PanelFacts {
  /** In seconds, by the name that a root field is cached under. */
  readonly ttls: Readonly<Record<string, number>>;
}

/** Changes that come this close together are drawn once. */
const GATHER_MS = 100;
/** How often ages move on. */
const TICK_MS = 1000;

/** What the panel knows of one client. It lasts as long as the client, so that no request is missed while the panel is shut. */
export class Inspector {
  readonly session: Session;
  readonly clock: Clock;
  readonly log: RequestLog;
  readonly offline: OfflineSwitch;
  private commits = 0;
  private readonly listeners = new Set<() => void>();

  constructor(session: Session) {
    const { network, store, connection } = session;
    const changed = (): void => {
      for (const listener of this.listeners) listener();
    };
    this.session = session;
    this.clock = connection.clock;
    this.log = new RequestLog(this.clock, changed);
    this.offline = new OfflineSwitch(session);

    // The client has no places for a panel to plug into, since every release would carry them.
    const { send } = network;
    const switched: Send = (request) => this.offline.link(request, send);
    const logged: Send = (request) => this.log.link(request, switched);
    Object.assign(network, { send: logged });
    const { onCommit } = store;
    store.onCommit = () => {
      onCommit?.();
      this.commits++;
      changed();
    };
  }

  /** It differs whenever the records may. A collection drops records without a commit. */
  get cacheVersion(): string {
    const { records, unparsed } = this.session.store;
    return `${this.commits} ${records.size} ${unparsed.size}`;
  }

  /**
   * Calls `listener` soon after each change, and as time passes. It is never called from within a change, which may be
   * part of the app's own render. Gives the function that stops that.
   */
  watch(listener: () => void): () => void {
    let cancel = (): void => {};
    let isSoon = false;
    const wait = (milliseconds: number): void => {
      cancel();
      isSoon = milliseconds === GATHER_MS;
      cancel = this.clock.after(milliseconds, () => {
        wait(TICK_MS);
        listener();
      });
    };
    const onChange = (): void => void (isSoon || wait(GATHER_MS));
    wait(TICK_MS);
    this.listeners.add(onChange);
    return () => {
      this.listeners.delete(onChange);
      cancel();
    };
  }
}

const inspectors = new WeakMap<Session, Inspector>();

/** A client's inspector, which starts to log on first use. */
export function inspectorOf(client: object): Inspector {
  const session = sessionOf(client);
  const inspector = inspectors.get(session) ?? new Inspector(session);
  inspectors.set(session, inspector);
  return inspector;
}
