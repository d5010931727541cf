import { draftOf } from '../client/draft.ts';
import type { MutateOptions } from '../client/results.ts';
import type { Session } from '../client/session.ts';
import { type AnyClient, compiled, sessionOf } from '../client/sessions.ts';
import type { Data, Effect, Typed } from '../common/documents.ts';
import { convert, valueAt, withValueAt } from '../common/values.ts';
import type { Entry } from '../outbox/entry.ts';
import type { Queue, Slot } from '../outbox/queue.ts';
import { uniqueText } from '../outbox/temporary-ids.ts';
import type { Operation } from '../store/documents.ts';

/** Sends every rejected entry again, in order, and ends a pause or a wait. One with a conflict waits for `outbox.resolve`. */
export async function retryAll(client: AnyClient): Promise<void> {
  const session = sessionOf(client);
  const { outbox, queue } = session;
  await session.ready;
  await outbox.exclusively(async () => {
    for (const entry of queue.all()) {
      const { rejection } = entry;
      if (!rejection || rejection.conflict) continue;
      queue.replace({ ...entry, rejection: undefined, key: rejection.answered ? uniqueText() : entry.key });
    }
    outbox.update();
  });
  await outbox.retry();
}

/**
 * Gives a rejected entry other variables, and sends it again. It keeps its place and its temporary ids, so the entries
 * that it has blocked go on. Gives `false` if it is not rejected, has a conflict or is gone, or the client is closed.
 */
export async function editEntry<Variables, Unmasked>(
  client: AnyClient,
  id: string,
  mutation: Typed<unknown, Variables, Unmasked>,
  variables: NoInfer<Variables>,
  { optimistic }: Pick<MutateOptions<NoInfer<Unmasked>>, 'optimistic'> = {},
): Promise<boolean> {
  const session = sessionOf(client);
  const { outbox, queue } = session;
  const operation = compiled(session, mutation);
  await session.ready;
  const isEdited = await outbox.exclusively(async () => {
    const entry = queue.get(id);
    if (!entry?.rejection || entry.rejection.conflict || outbox.isClosed()) return false;
    if (entry.name !== operation.name) throw new Error(`That entry is a ${entry.name}, and not a ${operation.name}.`);
    rewrite(queue, entry, () => edited(session, entry, operation, variables, optimistic as Data | undefined));
    outbox.update();
    return true;
  });
  if (isEdited) await outbox.retry();
  return isEdited;
}

/** Puts what `make` gives in an entry's place. To `make`, the entry is gone. */
function rewrite(queue: Queue, entry: Entry, make: () => Entry): void {
  queue.index('delete', queue.slots.get(entry.id) as Slot);
  let next = entry;
  try {
    next = make();
  } finally {
    queue.insert(next);
    queue.replace(next);
  }
}

function edited(session: Session, old: Entry, operation: Operation, given: unknown, expected: Data | undefined): Entry {
  const { variables } = session.prepare(operation, given);
  const own = convert(session.facts, operation.scalars, expected, 'serialize');
  const optimistic = own ? withIdsOf(old, own) : old.optimistic;
  const declared = session.effectsOf(operation, variables, optimistic, old.order);
  const based = declared && session.meanings?.bases.withBases(operation, declared);
  const effects = based?.map((effect) => carriedOver(effect, old.effects ?? []));
  const request = session.network.request(operation, variables);
  const { draft, doubt } = draftOf(session, operation, request, optimistic, effects);
  const memento = session.platform.documentOf?.(operation);
  // The server would answer the old key as it did before.
  return JSON.parse(JSON.stringify({ ...old, ...draft, memento, key: uniqueText(), rejection: doubt }));
}

/** New optimistic data, with the temporary ids that other entries know. */
function withIdsOf({ creates }: Entry, optimistic: Data): Data {
  return creates.reduce(
    (data, { id, path, field = 'id' }) => (valueAt(data, path) ? withValueAt(data, [...path, field], id) : data),
    optimistic,
  );
}

/** An edit is still based on what its user saw at first, and a creation is still the same thing. */
function carriedOver(effect: Effect, earlier: readonly Effect[]): Effect {
  const old = earlier.find(({ kind, at }) => kind === effect.kind && String(at) === String(effect.at));
  if (!old) return effect;
  const ids = effect.temporary
    .filter((field) => old.temporary.includes(field))
    .map((field) => [field, old.fields[field]]);
  const fields = { ...effect.fields, ...Object.fromEntries(ids) };
  const isSameEntity = effect.key.every(([field]) => fields[field] === old.fields[field]);
  const bases = Object.entries((isSameEntity && old.base) || {}).filter(
    ([field]) => effect.sent?.[field] !== undefined,
  );
  return { ...effect, fields, base: bases.length > 0 ? { ...effect.base, ...Object.fromEntries(bases) } : effect.base };
}
