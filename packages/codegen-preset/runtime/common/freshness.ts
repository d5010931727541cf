import type { Clock } from './clock.ts';
import { type Expiry, type Root, reaches } from './root-fields.ts';

/** What is known of the last network answer for a root field. It is stored, so its form is part of the format. */
export interface Stamp {
  readonly at: number;
  readonly tags: readonly string[];
  /** Once it has been expired: the selections that have been fetched since. Any other may still hold old data. */
  readonly since?: readonly string[] | undefined;
  /** The same, once it has been doubted. */
  readonly sinceDoubt?: readonly string[] | undefined;
}

/** A request under way, and what has expired since it went out. */
export type Flight = Expiry[];

const MAX_STAMPS = 5000;
const MAX_SELECTIONS = 20;

/** Whether an answer is within its ttl. A negative age means that the clock was set back, and the real one is unknown. */
export function isYoung(at: number, ttl: number, clock: Clock): boolean {
  const age = clock.now() - at;
  return at > 0 && age >= 0 && age < ttl * 1000;
}

/** What `@cache` and `@invalidates` mean, for every client. */
export class Freshness {
  readonly stamps = new Map<string, Stamp>();
  private readonly flights = new Set<Flight>();
  private readonly clock: Clock;
  private readonly save: ((id: string, stamp: Stamp | undefined) => void) | undefined;

  constructor(clock: Clock, save?: (id: string, stamp: Stamp | undefined) => void) {
    this.clock = clock;
    this.save = save;
  }

  /** Takes a stored stamp, unless there is a newer one. */
  restore(id: string, stamp: Stamp): void {
    if (!this.stamps.has(id) && Array.isArray(stamp?.tags)) this.stamps.set(id, stamp);
  }

  /** Whether cached data for a root field may be used without asking the server. */
  isFresh(root: Root): boolean {
    return this.isUnexpired(root) && !this.isInDoubt(root);
  }

  isInDoubt({ id, selection }: Root): boolean {
    return this.stamps.get(id)?.sinceDoubt?.includes(selection) === false;
  }

  /** Whether the schema lets it be used. Without `@cache` it does, until everything is expired. */
  isUnexpired({ id, ttl, selection }: Root): boolean {
    const stamp = this.stamps.get(id);
    if (stamp?.since && !stamp.since.includes(selection)) return false;
    return ttl === undefined || (stamp !== undefined && isYoung(stamp.at, ttl, this.clock));
  }

  /** Call before a request goes out, and `land` when it has ended. */
  takeOff(): Flight {
    const flight: Flight = [];
    this.flights.add(flight);
    return flight;
  }

  /** Stamps the root fields that a request has brought. One that expired on the way is not fresh. */
  land(flight: Flight, roots: readonly Root[] = []): void {
    this.flights.delete(flight);
    for (const root of roots) {
      const { id, tags, selection } = root;
      const known = this.stamps.get(id);
      if (!flight.some((expiry) => reaches(expiry, root))) {
        const added = (list: Stamp['since']): Stamp['since'] =>
          list && [selection, ...list.filter((other) => other !== selection)].slice(0, MAX_SELECTIONS);
        this.set(id, { at: this.clock.now(), tags, since: added(known?.since), sinceDoubt: added(known?.sinceDoubt) });
      } else if (!known) this.set(id, { at: 0, tags, since: [] });
    }
  }

  expire(expiry: Expiry): void {
    if (!expiry.all && expiry.tags.length === 0) return;
    for (const flight of this.flights) flight.push(expiry);
    for (const [id, stamp] of [...this.stamps]) {
      if (stamp.since?.length !== 0 && reaches(expiry, stamp)) this.set(id, { ...stamp, since: [] });
    }
  }

  /** Has root fields, by default all, fetched again when that is possible. Until then they still answer. */
  doubt(ids: readonly string[] = [...this.stamps.keys()]): void {
    for (const id of ids) {
      const stamp = this.stamps.get(id);
      if (stamp && stamp.sinceDoubt?.length !== 0) this.set(id, { ...stamp, sinceDoubt: [] });
    }
  }

  private set(id: string, stamp: Stamp): void {
    this.stamps.delete(id);
    this.stamps.set(id, stamp);
    this.save?.(id, stamp);
    for (const oldest of this.stamps.keys()) {
      if (this.stamps.size <= MAX_STAMPS) break;
      this.stamps.delete(oldest);
      this.save?.(oldest, undefined);
    }
  }
}
