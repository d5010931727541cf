import type { StoreRecord } from './record.ts';

/** A request under way, and the fields that something newer has written since it set out. */
export interface Ticket {
  readonly kind: 'query' | 'mutation';
  readonly overtaken: Map<StoreRecord, Set<string>>;
  /** An updater has run meanwhile. Its work may be missing from the answer, or keep a part of the answer out. */
  isOutrun?: true;
  /** What is being written is not the last of its response. */
  hasMore?: boolean;
}

/** Keeps a slow response from overwriting a newer one, field by field. It costs nothing unless requests overlap. */
export class WriteOrder {
  /** Whether the write under way has anything to heed or to tell. */
  isContested = false;
  private readonly tickets = new Set<Ticket>();
  private own: Ticket | undefined;
  private older: Ticket[] = [];

  open(kind: Ticket['kind']): Ticket {
    const ticket = { kind, overtaken: new Map() };
    this.tickets.add(ticket);
    return ticket;
  }

  /** Tells the requests under way that an updater has run. */
  outrun(): void {
    for (const ticket of this.tickets) ticket.isOutrun = true;
  }

  /** Ends a request that has nothing to write. */
  close(ticket: Ticket): void {
    this.tickets.delete(ticket);
  }

  /** Starts the write of a request's response, or of an event or a local change. */
  begin(own: Ticket | undefined): void {
    this.own = own;
    this.older = overtakenBy(own, this.tickets);
    if (own && !own.hasMore) this.tickets.delete(own);
    this.isContested = this.older.length > 0 || Boolean(own?.overtaken.size);
  }

  /** Whether this write may set a field. If so, older requests no longer may. */
  claim(record: StoreRecord, field: string): boolean {
    if (this.own?.overtaken.get(record)?.has(field)) return false;
    for (const { overtaken } of this.older) overtaken.set(record, (overtaken.get(record) ?? new Set()).add(field));
    return true;
  }

  /** The records that something newer has written since the request under way set out, or written this field of. */
  overtaken(field?: string): StoreRecord[] {
    return [...(this.own?.overtaken ?? [])].flatMap(([record, fields]) => (!field || fields.has(field) ? record : []));
  }

  end(): void {
    this.isContested = false;
    this.own = undefined;
    this.older = [];
  }
}

/**
 * The requests under way whose responses must not overwrite what is about to be written: the response to `own`, or
 * without one an event or a local change. A query overtakes earlier queries. Anything else overtakes all of them, since
 * even a later one may have been read before it. Only a mutation overtakes an earlier mutation.
 */
function overtakenBy(own: Ticket | undefined, open: Iterable<Ticket>): Ticket[] {
  const all = [...open];
  const place = own ? all.indexOf(own) : 0;
  return all.filter(({ kind }, index) => (kind === own?.kind ? index < place : kind === 'query'));
}
