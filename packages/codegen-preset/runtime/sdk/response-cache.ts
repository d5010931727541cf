import type { Clock } from '../common/clock.ts';
import type { Data } from '../common/documents.ts';
import type { ResponseBody } from '../common/errors.ts';
import { type Flight, Freshness, isYoung } from '../common/freshness.ts';
import { Lru } from '../common/lru.ts';
import { type Expiry, type Root, reaches, succeeded } from '../common/root-fields.ts';

/** One root field's answer. */
export interface CachedResponse {
  readonly json: string;
  /** When the server gave it, in milliseconds. Zero once it has been expired. */
  readonly at: number;
  readonly tags: readonly string[];
}

/** Where the answers of `@cache` fields are kept. A key says nothing of the user, so give each their own store. */
export interface ResponseStore {
  get(key: string): CachedResponse | undefined | Promise<CachedResponse | undefined>;
  set(key: string, response: CachedResponse): unknown;
  /** For every response, or every one with one of these tags: sets `at` to zero, or removes it. */
  expire(expiry: Expiry): unknown;
}

/** In characters of JSON. */
const CAPACITY = 8 * 2 ** 20;
const ENTRY_OVERHEAD = 200;

function memoryStore(): ResponseStore {
  const responses = new Lru<CachedResponse>(CAPACITY);
  return {
    get: (key) => responses.get(key),
    set: (key, response) => responses.set(key, { ...response }, key.length + response.json.length + ENTRY_OVERHEAD),
    expire(expiry) {
      for (const response of responses.values()) if (reaches(expiry, response)) Object.assign(response, { at: 0 });
    },
  };
}

/** Answers are kept whole, so two selections of one field are two entries. The number is `CachedResponse`'s version. */
const keyOf = ({ id, selection }: Root): string => `1 ${id} ${selection}`;

/** A store that is down must not fail a call: its caller would repeat a mutation that has taken effect. */
async function tolerated<T>(use: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await use();
  } catch (cause) {
    console.warn('The response store has failed.', cause);
    return undefined;
  }
}

/** What `@cache` and `@invalidates` mean for a client that does not normalize. */
export class ResponseCache {
  private readonly store: ResponseStore;
  private readonly clock: Clock;
  private readonly flights: Freshness;

  constructor(clock: Clock, store = memoryStore()) {
    this.store = store;
    this.clock = clock;
    this.flights = new Freshness(clock);
  }

  /** By response key, the root fields that are fresh, and those that may stand in offline. */
  async read(roots: readonly Root[]): Promise<{ fresh: Data; offline: Data }> {
    const found = await Promise.all(
      roots.map(async (root) => {
        const response = root.ttl === undefined ? undefined : await tolerated(() => this.store.get(keyOf(root)));
        return response ? [{ root, response, isFresh: isYoung(response.at, root.ttl ?? 0, this.clock) }] : [];
      }),
    );
    const dataOf = (chosen: (typeof found)[number]): Data =>
      Object.fromEntries(chosen.map(({ root, response }) => [root.key, JSON.parse(response.json)]));
    return {
      fresh: dataOf(found.flat().filter(({ isFresh }) => isFresh)),
      offline: dataOf(found.flat().filter(({ root, isFresh }) => isFresh || root.staleIfOffline)),
    };
  }

  /** Call before a query goes out, and `write` when it has ended. */
  takeOff(): Flight {
    return this.flights.takeOff();
  }

  async write(flight: Flight, roots: readonly Root[], response: ResponseBody): Promise<void> {
    this.flights.land(flight);
    const kept = roots.filter(
      (root) =>
        root.ttl !== undefined &&
        succeeded(root.key, response, true) &&
        !flight.some((expiry) => reaches(expiry, root)),
    );
    const at = this.clock.now();
    await Promise.all(
      kept.map((root) =>
        tolerated(() =>
          this.store.set(keyOf(root), { json: JSON.stringify(response.data?.[root.key]), at, tags: root.tags }),
        ),
      ),
    );
  }

  async expire(expiry: Expiry): Promise<void> {
    if (!expiry.all && expiry.tags.length === 0) return;
    this.flights.expire(expiry);
    await tolerated(() => this.store.expire(expiry));
  }
}
