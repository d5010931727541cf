// A result is a tree of parts: its root fields, and under them its entities. A part that the client has already is left
// out of an answer, or cut down to its key, which a normalized cache writes like any other answer.
import { hash } from 'node:crypto';
import { type GraphQLObjectType, isObjectType } from 'graphql';
import type { Data, Variables } from '../../common/documents.ts';
import { SAME } from '../../common/sync-protocol.ts';
import type { FieldPlan, TypePlan } from '../execution/plan.ts';
import type { Program } from '../execution/programs.ts';
import type { Dependencies } from './dependencies.ts';
import { ANY_ENTITY, type Entities, entityTopic, keyText } from './topics.ts';

/** In characters, each of six bits. */
export const DIGEST_LENGTH = 8;

/** A root field or an entity, as it was last sent. */
export interface Part {
  /** Its response keys from the root, and for an entity its type and key. */
  readonly id: string;
  /** A hash of that and of its own values, in which another entity counts only by its key. */
  readonly digest: string;
  readonly topics: readonly string[];
  readonly children: readonly Part[];
  /** What stands for an entity that is as it was. */
  readonly stub: Data | undefined;
}

/** A part of the result in hand, and its place there. */
export interface Found {
  readonly part: Part;
  readonly container: Record<string | number, unknown>;
  readonly key: string | number;
  /** Nothing if it was not run. */
  readonly children: readonly Found[] | undefined;
}

/** What a result is split with. */
export interface Splitting {
  readonly program: Program;
  readonly variables: Variables;
  readonly entities: Entities;
  readonly dependencies: Dependencies;
  /** By id, the parts that the run was allowed to leave out. */
  readonly spared: ReadonlyMap<string, Part>;
}

/** A part while its values are being gone through. */
interface Draft {
  text: string;
  readonly topics: string[];
  readonly children: Found[];
}

/** The id of an entity's part. `path` has each response key after a dot. */
export const idOf = (path: string, type: GraphQLObjectType, key: string): string => `${path} ${type.name} ${key}`;

/** Splits a result into its parts. */
export function split(data: Data, { program, variables, entities, dependencies, spared }: Splitting): Found[] {
  const { schema } = program.operation;

  function part(
    id: string,
    container: Found['container'],
    key: Found['key'],
    stub: Data | undefined,
    fill: (draft: Draft) => void,
  ): Found {
    const draft: Draft = { text: id, topics: [], children: [] };
    fill(draft);
    const { text, topics, children } = draft;
    const digest = hash('sha1', text, 'base64url').slice(0, DIGEST_LENGTH);
    return {
      part: { id, digest, topics, stub, children: children.map((child) => child.part) },
      container,
      key,
      children,
    };
  }

  /** `isCovered`: the topics of a field further up stand for this one. */
  function field(
    draft: Draft,
    plan: FieldPlan,
    object: Data,
    path: string,
    key: string | undefined,
    isCovered: boolean,
  ): void {
    const dependency = isCovered ? undefined : dependencies.of(plan, schema);
    if (dependency) draft.topics.push(...dependency(key, variables));
    draft.text += `,${plan.key}:`;
    value(draft, plan, plan.type, object, plan.key, path, isCovered || dependency !== undefined);
  }

  function value(
    draft: Draft,
    plan: FieldPlan,
    type: TypePlan,
    container: Found['container'],
    at: Found['key'],
    above: string,
    isCovered: boolean,
  ): void {
    const held = container[at];
    if (type.kind === 'leaf' || typeof held !== 'object' || held === null) draft.text += JSON.stringify(held);
    else if (type.kind === 'list') {
      draft.text += '[';
      for (let i = 0; i < (held as unknown[]).length; i++)
        value(draft, plan, type.item, held as never, i, above, isCovered);
      draft.text += ']';
    } else {
      const named = type.kind === 'object' ? type.type : schema.getType(String((held as Data).__typename));
      if (isObjectType(named)) object(draft, plan, named, container, at, `${above}.${plan.key}`, isCovered);
      else {
        draft.topics.push(ANY_ENTITY);
        draft.text += JSON.stringify(held);
      }
    }
  }

  function object(
    draft: Draft,
    plan: FieldPlan,
    type: GraphQLObjectType,
    container: Found['container'],
    at: Found['key'],
    path: string,
    isCovered: boolean,
  ): void {
    const held = container[at] as Data;
    const { fields } = program.object(plan, type);
    const keyFields = entities.keyOf(type);
    const values = keyFields?.map((name) =>
      name === '__typename' ? type.name : held[fields.find(({ definition }) => definition.name === name)?.key ?? ''],
    );
    if (!keyFields || !values || values.some((one) => one === undefined || one === null)) {
      if (keyFields) draft.topics.push(entityTopic(type.name));
      draft.text += '{';
      for (const inner of fields) field(draft, inner, held, path, undefined, isCovered && !keyFields);
      draft.text += '}';
      return;
    }

    const key = keyText(values);
    const id = idOf(path, type, key);
    draft.text += JSON.stringify(id);
    const kept = held[SAME] === true && spared.get(id);
    if (kept) {
      draft.children.push({ part: kept, container, key: at, children: undefined });
      return;
    }
    const naming = fields.filter(({ definition: { name } }) => name === '__typename' || keyFields.includes(name));
    const stub = Object.fromEntries([...naming.map((one) => [one.key, held[one.key]]), [SAME, true]]);
    const found = part(id, container, at, stub, (own) => {
      own.topics.push(entityTopic(type.name, key));
      for (const inner of fields) field(own, inner, held, path, key, false);
    });
    draft.children.push(found);
  }

  return program.root().fields.flatMap((plan): Found | [] => {
    const kept = spared.get(plan.key);
    if (kept) return { part: kept, container: data, key: plan.key, children: undefined };
    return part(plan.key, data, plan.key, undefined, (draft) => field(draft, plan, data, '', undefined, false));
  });
}

/** Every part of some trees. */
export function flatten(parts: readonly Part[], all: Part[] = []): Part[] {
  for (const part of parts) {
    all.push(part);
    flatten(part.children, all);
  }
  return all;
}

/** Takes out of a result each part that the client has, with all that is below it. Says whether that is all of them. */
export function leaveOut(found: readonly Found[], isKnown: (part: Part) => boolean): boolean {
  let areAllSame = true;
  for (const { part, container, key, children } of found) {
    if (!children) continue;
    if (!leaveOut(children, isKnown) || !isKnown(part)) areAllSame = false;
    else if (part.stub) container[key] = part.stub;
    else delete container[key];
  }
  return areAllSame;
}
