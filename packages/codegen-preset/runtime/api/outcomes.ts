import { type AnyClient, compiled, sessionOf } from '../client/sessions.ts';
import type { Typed } from '../common/documents.ts';
import { ClientError, errorOf } from '../common/errors.ts';
import { convert } from '../common/values.ts';
import type { Id } from '../outbox/entry.ts';
import type { Settled } from '../outbox/outbox.ts';
import { hasLanded, reasonIn } from '../outbox/verdict.ts';

/** The server's answer to a mutation that has gone through the outbox. */
export interface MutationOutcome<Data, Variables> {
  /** The `entryId` of the call's result, and the `id` of its entry in the outbox. */
  readonly entryId: string;
  /** A rejected entry stays in the outbox. If it is sent again, it has another outcome. */
  readonly status: 'accepted' | 'rejected';
  readonly data: Data | undefined;
  readonly error: ClientError | undefined;
  readonly variables: Variables;
  /** The real id of each thing that it has created, by its temporary one. */
  readonly ids: Readonly<Record<string, Id>>;
}

/**
 * Calls `listener` whenever the server answers an entry of this mutation, until the function that it gives is called.
 * Called right after `createClient`, it also hears of the entries from before a restart.
 */
export function onOutcome<Data, Variables>(
  client: AnyClient,
  mutation: Typed<Data, Variables, unknown>,
  listener: (outcome: MutationOutcome<Data, Variables>) => void,
): () => void {
  const session = sessionOf(client);
  const operation = compiled(session, mutation);
  if (operation.kind !== 'mutation') throw new Error(`onOutcome takes a mutation, and ${operation.name} is none.`);
  const realId = (id: Id): Id => session.queue.resolve({ id }, () => [['id']]).variables['id'] as Id;

  function hear({
    entry,
    response,
    error: failure = errorOf(response),
  }: Settled & { error?: ClientError | undefined }): void {
    // By name, since the entry may be from a version of the app whose text was another.
    if (entry.name !== operation.name) return;
    const { data, error } = session.detached(operation, entry.variables, response, failure);
    const isAccepted = hasLanded(entry, response);
    const refusal = isAccepted ? undefined : new ClientError('graphql', reasonIn(response.data));
    const created = entry.creates.map(({ id }) => [id, realId(id)]).filter(([from, to]) => from !== to);
    session.storage.safely(() =>
      listener({
        entryId: entry.id,
        status: isAccepted ? 'accepted' : 'rejected',
        data,
        error: error ?? refusal,
        variables: convert(session.facts, operation.inputs, entry.variables, 'parse') as Variables,
        ids: Object.fromEntries(created),
      }),
    );
  }
  session.outbox.audience.add(hear);
  return () => void session.outbox.audience.delete(hear);
}
