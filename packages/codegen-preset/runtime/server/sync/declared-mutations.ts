import type { FastifyBaseLogger } from 'fastify';
import { type GraphQLObjectType, type GraphQLResolveInfo, type GraphQLSchema, isObjectType } from 'graphql';
import type { Data, Variables } from '../../common/documents.ts';
import { knownCode } from '../../common/error-codes.ts';
import { hasOwn, own } from '../../common/keys.ts';
import { valueAt } from '../../common/values.ts';
import type { Context } from '../core/context.ts';
import type { ApiError } from '../core/errors.ts';
import type { DeclaredChange } from '../core/facts.ts';
import { type FieldResolver, tracked } from '../execution/batch.ts';
import { rootFieldsOf } from '../mutations/root-fields.ts';
import type { EntityChange, Key } from './change-log.ts';
import type { Changes, Journal } from './changes.ts';
import { checkForConflicts } from './conflicts.ts';
import { Locks } from './locks.ts';
import { Lookups } from './lookups.ts';
import { entityTopic, keyText } from './topics.ts';

const KINDS = { creates: 'created', updates: 'updated', deletes: 'deleted' } as const;

/** One call of a declared mutation. */
interface Call {
  readonly change: DeclaredChange;
  readonly type: GraphQLObjectType;
  readonly keyFields: readonly string[];
  /** By field, what its arguments give. */
  readonly given: Data;
  readonly context: Context;
  readonly info: GraphQLResolveInfo;
}

/** Has each `@creates`, `@updates` and `@deletes` field check for conflicts before its resolver, and log what it has done. */
export function watchDeclaredMutations(schema: GraphQLSchema, changes: Changes, logger: FastifyBaseLogger): void {
  const { entities, log } = changes;
  const lookups = new Lookups(entities);
  const locks = new Locks();
  const declared = new Map<string, DeclaredChange>();

  /**
   * Refuses an operation whose edits have a conflict, before any of its declared fields runs. It first waits for every
   * other checked edit of those entities, so that none falls between the check and the write.
   */
  async function check(journal: Journal, info: GraphQLResolveInfo): Promise<void> {
    const { execution } = journal;
    const { context } = execution;
    const edits = rootFieldsOf(execution).flatMap(({ key, name, args }) => {
      const change = declared.get(name);
      if (!change?.isChecked) return [];
      const type = schema.getType(change.entity) as GraphQLObjectType;
      const keyFields = entities.keyOf(type) ?? [];
      const given = givenBy(change, args);
      const base = Object(own(journal.base, key)) as Data;
      const fields = Object.keys(given).filter((field) => hasOwn(base, field) && !keyFields.includes(field));
      return { at: key, change, type, given, base, fields, key: keyFields.map((field) => given[field]) };
    });
    if (edits.length === 0) return;
    const keys = [...new Set(edits.map(({ type, key }) => entityTopic(type.name, keyText(key))))].sort();
    const { turn, release } = locks.take(keys);
    journal.release = release;
    await turn;
    await changes.options.log?.lock?.(keys, context);

    for (const { at, change, type, given, base, fields, key } of edits.filter((edit) => edit.fields.length > 0)) {
      const { fields: theirs, errors } = await lookups.find(change, key, fields, context, info);
      // What the caller may not read, or what is gone, is for the resolver to refuse.
      const failure = errors.find((error) => !isRefusal(error));
      if (failure) throw failure;
      if (theirs) checkForConflicts(entities, type, { at, base, given }, theirs);
    }
  }

  /** The owners that a call's entity may be about to leave. */
  async function before({ change, type, keyFields, given, context, info }: Call): Promise<Data | undefined> {
    const parents = entities.parentsOf(type.name).filter((field) => mayLeave(change, given, field));
    if (!log || !change.finder || parents.length === 0) return undefined;
    const key = keyFields.map((field) => given[field]);
    return (await lookups.find(change, key, parents, context, info)).fields;
  }

  /** What a call has done, unless it was refused. */
  async function after(call: Call, result: unknown, earlier: Data | undefined): Promise<EntityChange | undefined> {
    const { change, type, keyFields, given, context, info } = call;
    const { kind } = change;
    const parents = entities.parentsOf(type.name);
    const hasKey = keyFields.every((field) => given[field] !== undefined);
    const needsLook = kind === 'creates' || change.refusal || (kind === 'updates' && (parents.length > 0 || !hasKey));
    const looked = needsLook
      ? await lookups.inResult(change, result, [...keyFields, ...parents], context, info)
      : undefined;
    if (looked?.isRefused) return undefined;
    const id = Object.fromEntries(keyFields.map((field) => [field, looked?.fields?.[field] ?? given[field]]));
    if (kind === 'creates' && !looked?.fields && looked?.errors.length === 0) return undefined;

    const owners = parents.flatMap((field) => {
      const now = kind === 'deletes' ? [] : [looked?.fields?.[field]];
      const all = [...(mayLeave(change, given, field) ? [earlier?.[field]] : []), ...now];
      return all.includes(undefined) ? [] : [[field, all as (Key | null)[]]];
    });
    // Of a creation whose answer cannot be read, only the lists can be told.
    for (const field of keyFields) id[field] ??= '';
    const key = (keyFields.length === 1 ? id[keyFields[0] as string] : id) as Key;
    return { type: type.name, id: key, kind: KINDS[kind], parents: Object.fromEntries(owners) };
  }

  /** Whether the resolver has logged its entity itself, since the journal had `count` entries. */
  function hasLogged({ change, type, keyFields, given, context }: Call, count: number): boolean {
    const topic = entityTopic(type.name, keyText(keyFields.map((field) => given[field] ?? type.name)));
    return Boolean(
      changes
        .journalOf(context)
        ?.entries.slice(count)
        .some(({ change: own, topics }) =>
          change.kind === 'creates'
            ? 'type' in own && own.type === type.name && own.kind === 'created'
            : topics.includes(topic),
        ),
    );
  }

  function watched(change: DeclaredChange, type: GraphQLObjectType, resolve: FieldResolver): FieldResolver {
    const keyFields = entities.keyOf(type) ?? [];
    return tracked(async (root, args, own, info) => {
      const context = own as Context;
      const call = { change, type, keyFields, given: givenBy(change, args), context, info };
      const journal = changes.journalOf(context);
      if (journal) journal.checked ??= check(journal, info);
      await journal?.checked;
      const earlier = await before(call);
      const count = journal?.entries.length ?? 0;
      const result = await resolve(root, args, context, info);
      const done = log && !(result instanceof Error) && !hasLogged(call, count) && (await after(call, result, earlier));
      if (done) await changes.add([done], { context });
      return result;
    });
  }

  const unchecked: string[] = [];
  for (const [name, change] of Object.entries(entities.meanings.changes ?? {})) {
    const field = schema.getMutationType()?.getFields()[name];
    const type = schema.getType(change.entity);
    if (!field?.resolve || !isObjectType(type)) continue;
    if (change.isChecked && !change.finder) unchecked.push(`${name} (${change.entity})`);
    // A mock would give other values each time.
    const canRead = change.finder && !schema.getQueryType()?.getFields()[change.finder]?.extensions['graphloomMock'];
    const { finder: _finder, ...unread } = change;
    declared.set(name, canRead ? change : { ...unread, isChecked: false });
    field.resolve = watched(declared.get(name) as DeclaredChange, type, field.resolve);
  }
  if (unchecked.length > 0) {
    logger.warn(
      `Conflicts are not checked in ${unchecked.join(', ')}. Add a Query field with @finds for that type, or say conflicts: LAST_WINS.`,
    );
  }
}

function givenBy({ inputs }: DeclaredChange, args: Variables): Data {
  const values = Object.entries(inputs).map(([field, path]) => [field, valueAt(args, path)]);
  return Object.fromEntries(values.filter(([, value]) => value !== undefined));
}

/** Whether a call may take its entity away from the owner in a parent field. */
function mayLeave({ kind, constants }: DeclaredChange, given: Data, field: string): boolean {
  return kind === 'deletes' || (kind === 'updates' && (hasOwn(given, field) || constants.includes(field)));
}

function isRefusal(error: Error): boolean {
  const code = knownCode((error as Partial<ApiError>).extensions?.code);
  return code === 'FORBIDDEN' || code === 'NOT_FOUND' || code === 'UNAUTHENTICATED';
}
