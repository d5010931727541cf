import type { Data } from '../common/documents.ts';
import type { ClientError } from '../common/errors.ts';
import type { Outcome } from '../common/transport/link.ts';
import { type Entry, extensionsFor } from './entry.ts';
import { errorFor, holds, STRANDED } from './holds.ts';
import type { OutboxHost, Settled } from './outbox.ts';
import type { Queue } from './queue.ts';
import type { Retries } from './retries.ts';
import { rejectionOf, type Verdict, verdictOn } from './verdict.ts';

/** What a courier tells its outbox. */
export interface Owner {
  isClosed(): boolean;
  show(): void;
  stall(verdict: Verdict, error: ClientError | undefined): void;
  onUnauthenticated(): void;
}

/**
 * Showing an answer costs as much as the queue is long, since every optimistic layer goes on again. So from this length
 * on, a round sends a share of the queue, for at most a while, and its answers are shown together.
 */
const LONG_QUEUE = 50;
const ROUND_SHARE = 1 / 4;
const ROUND_MS = 1000;

/** The outcome of an entry that was not sent. */
export const failed = (error: ClientError): Outcome => ({ response: undefined, error });

/** Takes entries to the server, one at a time, and acts on each verdict. */
export class Courier {
  /** The entries whose answers will be newer than all that the cache has. */
  readonly untried = new Set<string>();
  /** The entry that has been sent in vain, and may have landed. */
  unanswered: string | undefined;
  /** Answers that have yet to be shown. */
  readonly settled: (Settled & { readonly error?: ClientError | undefined })[] = [];
  /** The entry on its way. If it has met an expired sign-in, a link may be holding it until that is renewed. */
  sending: { readonly id: string; needsSignIn?: true } | undefined;
  private readonly host: OutboxHost;
  private readonly queue: Queue;
  private readonly retries: Retries;
  private readonly owner: Owner;

  constructor(host: OutboxHost, queue: Queue, retries: Retries, owner: Owner) {
    this.host = host;
    this.queue = queue;
    this.retries = retries;
    this.owner = owner;
  }

  /** Sends the first of the pending entries, or in a long queue a share of them. */
  async sendRound(pending: readonly Entry[]): Promise<void> {
    const { storage, clock, tabs } = this.host;
    // Only what was there before a write is known to be stored.
    const round = pending.slice(0, pending.length < LONG_QUEUE ? 1 : pending.length * ROUND_SHARE);
    const end = clock.now() + ROUND_MS;
    const isHeld = holds();
    const answers: Settled[] = [];
    const goesOn = (id: string): boolean => id !== round[round.length - 1]?.id && clock.now() <= end;
    for (const { id } of round) {
      await storage.flush();
      const entry = this.queue.get(id);
      if (!entry || isHeld(entry)) continue;
      if (this.owner.isClosed() || this.queue.answersFor(entry).length > 0) break;
      const answer = await this.send(entry, () => goesOn(id));
      if (!answer) break;
      answers.push(answer);
      isHeld(this.queue.get(id) ?? entry);
      if (!goesOn(id)) break;
    }
    if (this.settled.length > 0 || answers.length === 0) this.owner.show();
    await storage.flush();
    if (answers.length > 0) tabs?.announce(answers);
  }

  /** Sends an entry, and acts on the verdict. Gives nothing if the queue has to wait. */
  private async send(entry: Entry, goesOn: () => boolean): Promise<Settled | undefined> {
    const isStranded = this.queue.isStranded(entry);
    const outcome = isStranded ? failed(errorFor(STRANDED)) : await this.attempt(entry);
    if (this.owner.isClosed()) return undefined;

    const { response, error } = outcome;
    const verdict = verdictOn(entry, outcome);
    if (verdict === 'paused' || verdict === 'later' || (verdict === 'fault' && !this.retries.isOneFaultTooMany())) {
      this.unanswered = entry.id;
      this.owner.stall(verdict, error);
      return undefined;
    }
    const isReplay = !this.untried.delete(entry.id) || this.queue.isSecondAttempt(entry);
    const rejection = verdict === 'accepted' ? undefined : rejectionOf(outcome, verdict);
    this.rebase(entry, rejection ? undefined : (response?.data ?? {}));
    if (rejection) this.queue.replace({ ...entry, rejection });
    else this.queue.settle(entry, response?.data ?? {});
    // The cache lacks what the other user has written.
    if (rejection?.conflict) this.host.display.defer();
    this.retries.reset();
    const settled = { entry, isReplay, response: response ?? { errors: [{ message: String(error?.message) }] } };
    this.settled.push({ ...settled, error });
    // In the same turn, so that one write has both the entry's removal and what that does to the cache.
    if (goesOn()) this.host.display.defer();
    else this.owner.show();
    return settled;
  }

  /** Gives the later edits of an entry's fields their new base. Without `data`, it has not taken effect. */
  rebase(entry: Entry, data: Data | undefined): void {
    for (const other of this.host.conflictRules?.rebase(entry, data, this.queue) ?? []) this.queue.replace(other);
  }

  private async attempt(entry: Entry): Promise<Outcome> {
    const { id, name, hash, text, variables, key, creates } = entry;
    const sending: Courier['sending'] = { id };
    const onUnauthenticated = (): void => {
      sending.needsSignIn = true;
      this.owner.onUnauthenticated();
    };
    const answered = creates.length > 0 ? this.host.display.awaitCreation() : undefined;
    this.sending = sending;
    const headers = { 'idempotency-key': key };
    const outcome = await this.host.send({
      kind: 'mutation',
      name,
      hash,
      text,
      variables,
      onUnauthenticated,
      headers,
      extensions: extensionsFor(entry),
    });
    this.sending = undefined;
    answered?.();
    return outcome;
  }
}
