import type { Data } from '../common/documents.ts';
import { convert } from '../common/values.ts';
import { type Draft, extensionsFor } from '../outbox/entry.ts';
import { errorFor, holds, STRANDED } from '../outbox/holds.ts';
import { looksTemporary } from '../outbox/temporary-ids.ts';
import { hasLanded } from '../outbox/verdict.ts';
import type { Operation } from '../store/documents.ts';
import { draftOf } from './draft.ts';
import { type MutateOptions, type MutationResult, type Result, resultOf } from './results.ts';
import type { Session } from './session.ts';

/** Runs a mutation: through the outbox if it is `@offline`, and else once, after the entries that are there. */
export async function mutate(
  session: Session,
  operation: Operation,
  given: unknown,
  options: MutateOptions,
): Promise<MutationResult<never>> {
  const prepared = session.prepare(operation, given).variables;
  const optimistic = convert(session.facts, operation.scalars, options.optimistic as Data | undefined, 'serialize');
  // What is new can only be told from what is stored.
  if (!session.isReady) await session.ready;
  const { variables } = session.resolve(operation, prepared);
  const declared = session.effectsOf(operation, variables, optimistic);
  const effects = declared && session.meanings?.bases.withBases(operation, declared, options.base);
  const { draft, doubt } = draftOf(
    session,
    operation,
    session.network.request(operation, variables),
    optimistic,
    effects,
  );
  if (!operation.offline) {
    const result = doubt ? resultOf(undefined, errorFor(doubt)) : await sendOnce(session, operation, draft, options);
    return { ...result, queued: false };
  }
  const memento = session.platform.documentOf?.(operation);
  const outcome = await session.outbox.add({ ...draft, update: options.update, memento }, doubt);
  if (typeof outcome === 'string') return { ...resultOf(undefined), queued: true, entryId: outcome };
  return { ...session.detached(operation, variables, outcome.response, outcome.error), queued: false };
}

async function sendOnce(
  session: Session,
  operation: Operation,
  draft: Draft,
  { update, signal, timeout }: MutateOptions,
): Promise<Result<never>> {
  const { changes, outbox, queue } = session;
  const call = { operation, variables: draft.variables, update, effects: draft.effects };
  const needed = queue.answersFor(draft);
  const creates = draft.creates.filter(({ id }) => looksTemporary(id));
  // An entry that names the same id is ahead of this, and must not wait for it.
  const introduces = draft.introduces?.filter((id) => !queue.isNamed(id)) ?? [];
  const learn =
    creates.length + introduces.length > 0
      ? queue.expect({ ...draft, creates, introduces: draft.introduces && introduces })
      : undefined;
  const shown =
    (draft.optimistic ?? draft.effects) &&
    changes.begin({ ...call, optimistic: draft.optimistic }, queue.lastOrder + 0.5);

  const edit = session.meanings?.bases.begin(draft, queue.lastOrder);
  needed.push(...(edit?.ahead ?? []));

  const turn = outbox.turn({ signal, timeout });
  const held = turn && (await turn);
  if (!held && needed.length > 0) await Promise.all(needed);
  // What it has waited for may have given real ids.
  const { variables, hasTemporaryId } = session.resolve(operation, draft.variables);
  const refusal = held ?? (hasTemporaryId ? errorFor(STRANDED) : undefined);
  const ticket = session.store.order.open('mutation');
  const answered = draft.creates.length > 0 ? changes.awaitCreation() : undefined;
  const { response = {}, error } = refusal
    ? { error: refusal }
    : await session.connection.send({
        ...session.network.request(operation, variables),
        signal,
        timeout,
        extensions: extensionsFor(queue.withRealIds({ ...draft, effects: edit?.effects() })),
      });

  answered?.();
  if (response.data) outbox.makeWay();
  if (error?.errors[0]?.extensions?.['conflict']) changes.defer();
  const isHeld = holds();
  const landed = (hasLanded(draft, response) && response.data) || undefined;
  for (const entry of edit?.end(landed, queue) ?? []) queue.replace(entry);
  learn?.(landed ?? {});
  changes.finish(
    { ...call, variables, effects: queue.withRealIds(draft).effects },
    response,
    shown,
    ticket,
    learn && queue.all().filter((entry) => !isHeld(entry)),
  );
  if (learn) outbox.update();
  return session.detached(operation, draft.variables, response, error);
}
