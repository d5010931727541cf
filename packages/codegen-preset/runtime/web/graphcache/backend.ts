import { gql, stringifyDocument } from 'urql';
import type { Backend, Cached, Call, Guess } from '../../common/client/backend.ts';
import { overtakenBy } from '../../common/client/overtaking.ts';
import type { Data, Variables } from '../../common/documents.ts';
import { share } from '../../common/equal.ts';
import type { ResponseBody } from '../../common/errors.ts';
import type { Freshness } from '../../common/freshness.ts';
import type { Entry, Json } from '../../common/outbox/entry.ts';
import type { MergePages } from '../../common/pages.ts';
import { withoutFailures } from '../../common/partial-data.ts';
import type { Disk } from '../../common/storage/disk.ts';
import { convert, type Path, type Plan } from '../../common/values.ts';
import type { WebOperation } from '../documents.ts';
import type { Facts } from '../facts.ts';
import { Driver, type Reading, type Selected } from './driver.ts';
import type { Edit } from './edits.ts';
import { Hooks, type UserConfig, type Writing } from './hooks.ts';
import { PageJoiner } from './join-pages.ts';
import { outlineOptions, UNKNOWN_TYPE } from './outline.ts';
import { StoredFields } from './stored-fields.ts';
import { copyForWriting, DONE, EMPTY_MUTATION, forCache, forWriting, onlyRoot, rootFieldsOf } from './syntax.ts';

/** A request under way, and the newer writes that must be made again on top of its response. */
interface Ticket {
  readonly kind: 'query' | 'mutation';
  readonly newer: (() => void)[];
}

/** Graphcache, as a client's backend. */
export class GraphcacheBackend implements Backend<WebOperation> {
  invitesRefetch = false;
  private readonly facts: Facts;
  private readonly config: UserConfig;
  private readonly storage: StoredFields;
  private readonly driver: Driver;
  private readonly hooks: Hooks;
  private readonly pages: PageJoiner;
  private readonly types: ReadonlySet<string>;
  private readonly tickets = new Set<Ticket>();
  private older: Ticket[] = [];
  private guesses: readonly Guess<WebOperation>[] = [];
  private woken = new Set<() => void>();
  private hasWritten = false;

  constructor(
    facts: Facts,
    config: UserConfig & { merge?: Readonly<Record<string, MergePages>> | undefined },
    disk: Disk,
  ) {
    this.facts = facts;
    this.config = config;
    this.types = new Set(facts.objectTypes);
    this.hooks = new Hooks(facts, config, disk);
    const outline = outlineOptions(facts);
    this.pages = new PageJoiner(
      (data) => outline.keys?.[String(data.__typename)]?.(data as never) ?? null,
      config.merge,
    );

    this.storage = new StoredFields(disk, this.types);
    this.driver = new Driver({ ...outline, ...this.hooks.options, ...(disk.isDurable && { storage: this.storage }) });
  }

  load(freshness: Freshness): Promise<void> {
    return this.storage.load(freshness);
  }

  find(query: WebOperation, variables: Variables): Cached {
    const selected = selectionOf(query, variables);
    let watched: Reading | undefined;
    let last: unknown;
    return {
      read: () => {
        const data = watched ? watched.read() : this.driver.read(selected);
        if (!data || !query.scalars) return data;
        try {
          // Parsing copies everything on the way to a scalar, which would render every row again.
          last = share(last, convert(this.facts, query.scalars, data, 'parse'));
          return last;
        } catch {
          // A value that its codec refuses counts as missing.
          return undefined;
        }
      },
      watch: (listener) => {
        watched = this.driver.open(selected, () => this.woken.add(listener));
        watched.read();
        return () => {
          this.woken.delete(listener);
          watched?.close();
          watched = undefined;
        };
      },
    };
  }

  readRoots(query: WebOperation, variables: Variables, keys: readonly string[]): Data {
    const selected = selectionOf(query, variables);
    return Object.fromEntries(
      keys.map((key) => [key, this.driver.read({ ...selected, query: onlyRoot(selected.query, key) })?.[key]]),
    );
  }

  detached({ scalars }: WebOperation, _variables: Variables, data: Data): unknown {
    return convert(this.facts, scalars, data, 'parse');
  }

  open(kind: Ticket['kind']): Ticket {
    const ticket = { kind, newer: [] };
    this.tickets.add(ticket);
    return ticket;
  }

  transact(change: () => void, given?: unknown, isRefetch = false): void {
    const ticket = given as Ticket | undefined;
    const { length } = this.guesses;
    this.driver.removeLayers();
    this.hasWritten = false;
    this.older = overtakenBy(ticket, this.tickets);
    if (ticket) this.tickets.delete(ticket);
    change();
    if (this.hasWritten) for (const write of ticket?.newer ?? []) write();

    for (const { operation, variables, data } of this.guesses) {
      // Graphcache writes into the data that it is given.
      const guess = JSON.parse(JSON.stringify(data));
      this.hooks.during({ operation, guess, onEdit() {} }, () =>
        this.driver.addLayer(selectionOf(operation, variables)),
      );
    }
    // A guess that has gone may have stood in for data that was never fetched.
    const invitesRefetch = (this.hasWritten || this.guesses.length < length) && !isRefetch;
    for (const listener of this.woken) {
      this.woken.delete(listener);
      this.invitesRefetch = invitesRefetch;
      listener();
    }
  }

  afterwards(callback: () => void): void {
    this.woken = new Set([callback, ...this.woken]);
  }

  writeQuery(query: WebOperation, variables: Variables, response: ResponseBody, keepsPages: boolean): void {
    const write = (): void =>
      this.write({ operation: query }, variables, response, (data) =>
        query.connections
          ? this.pages.join(query, variables, data, this.driver.read(selectionOf(query, variables)), keepsPages)
          : data,
      );
    write();
    this.tellOlder(write);
  }

  writeChange({ operation, variables }: Call<WebOperation>, response: ResponseBody): void {
    // An updater may not be safe to run twice, but what it does through the helpers is.
    const edits: Edit[] = [];
    this.write({ operation, onEdit: (edit) => edits.push(edit) }, variables, response);
    this.tellOlder(() => {
      this.write({ operation }, variables, response);
      const atEnd: Edit = (cache) => edits.map((edit) => edit(cache));
      this.hooks.during({ atEnd }, () =>
        this.driver.write({ kind: 'mutation', query: EMPTY_MUTATION, variables: {} }, { [DONE]: true }),
      );
    });
  }

  setGuesses(guesses: readonly Guess<WebOperation>[]): void {
    this.guesses = guesses;
  }

  /** What the user's `optimistic` expects of a mutation. It is asked once, so that a temporary id stays the same. */
  ask(operation: WebOperation, variables: Variables): Data | undefined {
    if (!rootFieldsOf(operation.document).some(({ name }) => this.config.optimistic?.[name])) return undefined;
    const guess = {};
    // The next transaction takes this layer off again.
    this.hooks.during({ operation, guess, asks: true }, () => this.driver.addLayer(selectionOf(operation, variables)));
    return guess;
  }

  mementoOf({ document, scalars }: WebOperation): Json {
    return { document: stringifyDocument(document as never), scalars };
  }

  operationOf({ name = '', memento }: Entry): WebOperation | undefined {
    const { document, scalars } = (memento ?? {}) as { document?: string; scalars?: Plan };
    return document
      ? { kind: 'mutation', name, fragments: [], document: gql(document), ...(scalars && { scalars }) }
      : undefined;
  }

  private tellOlder(write: () => void): void {
    for (const { newer } of this.older) newer.push(write);
  }

  private write(
    writing: Writing & { operation: WebOperation },
    variables: Variables,
    response: ResponseBody,
    join = (data: Data): Data => data,
  ): void {
    const erased: Path[] = [];
    const given = withoutFailures(response, null, erased);
    const data = copyForWriting(writing.operation.document, { ...join(given), [DONE]: true }, (name) =>
      this.types.has(name) ? name : UNKNOWN_TYPE,
    );
    const selected = selectionOf(writing.operation, variables);
    this.hasWritten = true;
    this.hooks.during({ ...writing, hasFailures: response.errors !== undefined }, () =>
      this.driver.write({ ...selected, query: forWriting(selected.query) }, data, erased),
    );
  }
}

function selectionOf({ kind, document }: WebOperation, variables: Variables): Selected {
  return { kind, variables, query: forCache(document, variables) };
}
