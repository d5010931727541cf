import type { Data, Effect, OperationInfo, Variables } from '../common/documents.ts';
import { rootsOf } from '../common/root-fields.ts';
import type { Request } from '../common/transport/link.ts';
import { type Path, pathsOf, type ValueFacts, valueAt } from '../common/values.ts';
import { entitiesIn, outermost, placeOf } from '../outbox/creations.ts';
import type { Creation, Draft, Id, Rejection } from '../outbox/entry.ts';
import type { Queue } from '../outbox/queue.ts';
import { ANY_OF_OURS, idsIn, isId, isOurs, looksTemporary, partsOf } from '../outbox/temporary-ids.ts';
import { type Described, describeObjects } from '../store/describe.ts';
import type { Operation } from '../store/documents.ts';
import type { Store } from '../store/store.ts';

/** What a draft is made against. */
interface Context {
  readonly facts: ValueFacts;
  readonly store: Store;
  readonly queue: Queue;
}

/** Where an operation's variables have the values of one scalar of its `keys`. */
function keyPaths(facts: ValueFacts, { keys }: OperationInfo, variables: Variables, scalar: string): Path[] {
  return pathsOf({ inputs: facts.keyInputs ?? {} }, keys, variables, scalar).flatMap((base) =>
    partsOf(valueAt(variables, base), base).flatMap(([value, path]) => (isId(value) ? [path] : [])),
  );
}

/** Where variables may hold a temporary id: wherever they have a key, and wherever one from `temporaryId` stands. */
export function idsOf(facts: ValueFacts, operation: OperationInfo, variables: Variables): Path[] {
  const paths = [
    ...pathsOf(facts, operation.inputs, variables, 'ID'),
    ...keyPaths(facts, operation, variables, '$key'),
    ...partsOf(variables).flatMap(([value, path]) => (isOurs(value) ? [path] : [])),
  ];
  return [...new Map(paths.map((path) => [String(path), path])).values()];
}

/**
 * Everything about a mutation that must outlive the version of the app that made it. With a `doubt`, it cannot be told
 * what some temporary id in it stands for, and it must not be sent unasked.
 */
export function draftOf(
  { facts, store, queue }: Context,
  operation: Operation,
  { name, hash, text, variables }: Request,
  optimistic: Data | undefined,
  effects: readonly Effect[] | undefined,
): { draft: Draft; doubt: Rejection | undefined } {
  const described: Map<unknown, Described> = optimistic
    ? describeObjects(operation.shape, variables, optimistic)
    : new Map();
  const keys = keysOf(optimistic, described);
  const entities = entitiesIn(optimistic, keys);
  const outer = outermost(entities);
  const ids = idsOf(facts, operation, variables);
  const named = idsIn({ variables, ids });
  const creates: Creation[] = [];
  const introduces: Id[] = [];
  const sent = partsOf(variables).map(([value]) => value);
  let unclear: unknown;

  // An `Int` or a `String` whose name tells nothing may be a key, or only have the value of one.
  const unsure = keyPaths(facts, operation, variables, '$doubt');
  for (const id of idsIn({ variables, ids: unsure })) {
    if (named.includes(id)) continue;
    const places = unsure.filter((path) => String(valueAt(variables, path)) === id);
    const isAbout = entities.some(({ object, fields }) => fields.some((field) => String(object[field]) === id));
    const isPending = queue.isCreating(id);
    if (isAbout && places.length === 1 && (isPending || !looksTemporary(id))) {
      ids.push(...places);
      named.push(id);
    } else if (isPending && looksTemporary(id)) unclear = id;
  }

  for (const entity of entities) {
    const { object, path, fields } = entity;
    const { type, record } = described.get(object) ?? {};
    const isKnown = record !== undefined && store.record(record)['__typename'] !== undefined;
    // Of a key with several parts, the others are taken from what exists.
    const hasTemporaryPart = fields.some((field) => looksTemporary(object[field]));
    // Further in, what an earlier mutation creates is only mentioned. An id of the app's own may be in use again, though.
    const hasSent = Object.entries(object).some(
      ([field, value]) => !fields.includes(field) && isId(value) && sent.includes(value),
    );
    const isMention = (id: Id): boolean =>
      !outer.includes(entity) && (isOurs(id) ? queue.knows(String(id)) : queue.isCreating(id) && !hasSent);
    for (const field of fields.filter((name) => !isMention(object[name] as Id))) {
      const id = object[field] as Id;
      if (named.includes(String(id))) {
        if (isOurs(id) || fields.length > 1) continue;
        if (queue.creationsOf(id).some((other) => other.type && type && other.type !== type)) unclear = id;
      } else if (
        isOurs(id) ||
        ((!isKnown || queue.isCreating(id)) && (hasTemporaryPart ? looksTemporary(id) : outer.includes(entity)))
      )
        creates.push({ id, path, field: field === 'id' ? undefined : field, type });
    }
    const own = fields.map((field) => object[field] as Id);
    if (!isKnown && own.every((id) => named.includes(String(id)))) introduces.push(...own.slice(-1));
  }
  for (const { kind, type, at, key, temporary, fields } of effects ?? []) {
    for (const [field, as] of kind === 'creates' ? key : []) {
      const id = fields[field] as Id;
      if (temporary.length === 0) introduces.push(id);
      else if (temporary.includes(field) && !creates.some((known) => known.id === id))
        creates.push({ id, path: at, field: as === 'id' ? undefined : as, type });
    }
  }
  if (!optimistic && !effects)
    introduces.push(
      ...(ids.filter((path) => path[path.length - 1] === 'id').map((path) => valueAt(variables, path)) as Id[]),
    );
  for (const id of named) if (new Set(queue.creationsOf(id).map(({ type }) => type)).size > 1) unclear = id;

  // One that is part of a text, or the name of a property, cannot be replaced.
  for (const id of JSON.stringify(
    partsOf(variables)
      .filter(([value]) => !isOurs(value))
      .map(([value, path]) => [isId(value) && value, path[path.length - 1]]),
  ).match(ANY_OF_OURS) ?? [])
    if (queue.knows(id)) unclear = id;

  // Only a server counts its keys up.
  const unseen = introduces.filter(
    (id) => !/^\d+$/.test(String(id)) && !queue.isCreating(id) && !store.hasId(String(id)),
  );
  const expires = rootsOf(operation, variables).map(({ key, tags, all }) => ({ key, tags, ...(all && { all }) }));
  const message = `It is not clear what ${unclear} stands for here, as it is a temporary id. Pass one from temporaryId(), as a value of its own.`;
  return {
    draft: {
      name,
      hash,
      text,
      variables,
      expires,
      ids,
      optimistic,
      effects,
      creates,
      keys,
      introduces: unseen.length > 0 ? unseen : undefined,
    },
    doubt: unclear === undefined ? undefined : { message, code: 'BAD_REQUEST', answered: false },
  };
}

/** A draft's `keys`. */
function keysOf(optimistic: Data | undefined, described: ReadonlyMap<unknown, Described>): Draft['keys'] {
  const keys = new Map<string, string[]>();
  for (const [object, path] of partsOf(optimistic)) {
    const fields = described.get(object)?.key.filter((field) => field !== 'id' && field !== '__typename') ?? [];
    if (fields.length > 0) keys.set(placeOf(path), [...new Set([...(keys.get(placeOf(path)) ?? []), ...fields])]);
  }
  return keys.size > 0 ? Object.fromEntries(keys) : undefined;
}
