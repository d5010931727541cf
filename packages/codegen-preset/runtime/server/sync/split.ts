import { type GraphQLObjectType, isObjectType } from 'graphql';
import type { Data, Variables } from '../../common/documents.ts';
import { BUT, SAME } from '../../common/sync-protocol.ts';
import type { FieldPlan, ObjectPlan, TypePlan } from '../execution/plan.ts';
import type { Program } from '../execution/programs.ts';
import type { Dependencies, Dependency } from './dependencies.ts';
import type { PartPool } from './part-pool.ts';
import { type Found, idOf, type Part, wholeOf } from './parts.ts';
import type { Spared } from './shortcuts.ts';
import { ANY_ENTITY, type Entities, entityTopic, keyText } from './topics.ts';

/** What a result is split with. */
export interface Splitting {
  readonly program: Program;
  readonly variables: Variables;
  readonly entities: Entities;
  readonly dependencies: Dependencies;
  readonly pool: PartPool;
  /** The parts that the run was allowed to leave out. */
  readonly spared: Spared | undefined;
}

/** A part while its values are being gone through. `found` has those of its children that were run. */
interface Draft {
  readonly id: string;
  readonly values: unknown[];
  readonly topics: string[];
  readonly children: Part[];
  readonly found: Found[];
  readonly list: string | undefined;
}

/** What is the same for all the objects of one plan. */
interface Shape {
  readonly fields: readonly { readonly plan: FieldPlan; readonly dependency: Dependency | undefined }[];
  /** For an entity, how each value of its key is read from an answer. */
  readonly key: readonly ((held: Data) => unknown)[] | undefined;
  /** The response keys that its stub has. */
  readonly naming: readonly string[];
}

/** Comes before an object's JSON. The object itself may be a resolver's, and be changed in place. */
const AS_TEXT = {};

const shapes = new WeakMap<ObjectPlan, Shape>();

const draftOf = (id: string, list?: string): Draft => ({ id, values: [], topics: [], children: [], found: [], list });

/** Splits one root field of a result into its parts. */
export function split(data: Data, root: FieldPlan, splitting: Splitting): Found {
  const { program, variables, pool, spared } = splitting;
  const { schema } = program.operation;
  /** The response keys down to the object in hand. */
  const path: string[] = [];

  /** `isCovered`: the topics of a field further up stand for these. */
  function fields(draft: Draft, shape: Shape, held: Data, key: string | undefined, isCovered: boolean): void {
    for (const { plan, dependency } of shape.fields) {
      const topics = dependency && !isCovered ? dependency(key, variables) : [];
      draft.values.push(plan.key);
      if (key !== undefined && topics.length > 0 && plan.type.kind !== 'leaf') {
        const found = list(draft.id, plan, held, topics);
        draft.children.push(found.part);
        draft.found.push(found);
      } else {
        draft.topics.push(...topics);
        value(draft, plan, plan.type, held, plan.key, isCovered || dependency !== undefined);
      }
    }
  }

  /** A list that changes with its rows is a part of its own, so that it can run without the rest of its entity. */
  function list(owner: string, plan: FieldPlan, held: Data, topics: readonly string[]): Found {
    const draft = draftOf(JSON.stringify([owner, plan.key]), plan.key);
    draft.topics.push(...topics);
    value(draft, plan, plan.type, held, plan.key, true);
    return { part: pool.partOf(program, draft), container: held, key: plan.key, children: draft.found };
  }

  /** An entity of which only some lists have run. */
  function withLists(kept: Part, shape: Shape, held: Data): Pick<Found, 'part' | 'children'> {
    const found: Found[] = [];
    const children = kept.children.map((child) => {
      const isRun = child.list !== undefined && (held[BUT] as string[]).includes(child.list);
      const field = isRun && shape.fields.find(({ plan }) => plan.key === child.list);
      if (!field) return child;
      const own = list(kept.id, field.plan, held, field.dependency?.(kept.place?.key, variables) ?? []);
      found.push(own);
      return own.part;
    });
    return { part: { ...kept, children, whole: wholeOf(kept.own, kept.topics, children) }, children: found };
  }

  function value(
    draft: Draft,
    plan: FieldPlan,
    type: TypePlan,
    container: Found['container'],
    at: Found['key'],
    isCovered: boolean,
  ): void {
    const held = container[at];
    if (typeof held !== 'object' || held === null) draft.values.push(held);
    else if (type.kind === 'leaf') draft.values.push(AS_TEXT, JSON.stringify(held));
    else if (type.kind === 'list') {
      const { length } = held as unknown[];
      draft.values.push(length);
      for (let i = 0; i < length; i++) value(draft, plan, type.item, held as never, i, isCovered);
    } else {
      const named = type.kind === 'object' ? type.type : schema.getType(String((held as Data)['__typename']));
      if (type.kind === 'object' || isObjectType(named)) {
        path.push(plan.key);
        object(draft, plan, named as GraphQLObjectType, container, at, isCovered);
        path.pop();
      } else {
        draft.topics.push(ANY_ENTITY);
        draft.values.push(AS_TEXT, JSON.stringify(held));
      }
    }
  }

  function object(
    draft: Draft,
    plan: FieldPlan,
    type: GraphQLObjectType,
    container: Found['container'],
    at: Found['key'],
    isCovered: boolean,
  ): void {
    const held = container[at] as Data;
    const shape = shapeOf(program.object(plan, type), type, splitting);
    const values = shape.key?.map((read) => read(held));
    if (!values || values.some((one) => one === undefined || one === null)) {
      if (values) draft.topics.push(entityTopic(type.name));
      draft.values.push(type.name);
      fields(draft, shape, held, undefined, isCovered && !values);
      return;
    }

    const key = keyText(values);
    let part = held[SAME] === true ? spared?.entity(path, type, key) : undefined;
    if (part && held[BUT]) {
      const found = { ...withLists(part, shape, held), container, key: at };
      draft.found.push(found);
      ({ part } = found);
    } else if (!part) {
      const own = draftOf(idOf(path, type, key));
      own.topics.push(entityTopic(type.name, key));
      fields(own, shape, held, key, false);
      part = pool.partOf(program, own, () => {
        const stub = Object.fromEntries([...shape.naming.map((name) => [name, held[name]]), [SAME, true]]);
        return { path: [...path], type: type.name, key, stub };
      });
      draft.found.push({ part, container, key: at, children: own.found });
    }
    draft.values.push(part.id);
    draft.children.push(part);
  }

  const draft = draftOf(root.key);
  const dependency = splitting.dependencies.of(root, schema);
  if (dependency) draft.topics.push(...dependency(undefined, variables));
  value(draft, root, root.type, data, root.key, dependency !== undefined);
  return { part: pool.partOf(program, draft), container: data, key: root.key, children: draft.found };
}

function shapeOf(object: ObjectPlan, type: GraphQLObjectType, { program, entities, dependencies }: Splitting): Shape {
  let shape = shapes.get(object);
  if (!shape) {
    const { fields } = object;
    const keyFields = entities.keyOf(type);
    const naming = fields.filter(({ definition: { name } }) => name === '__typename' || keyFields?.includes(name));
    shape = {
      fields: fields.map((plan) => ({ plan, dependency: dependencies.of(plan, program.operation.schema) })),
      key: keyFields?.map((name) => {
        const at = fields.find(({ definition }) => definition.name === name)?.key ?? '';
        return name === '__typename' ? () => type.name : (held) => held[at];
      }),
      naming: naming.map(({ key }) => key),
    };
    shapes.set(object, shape);
  }
  return shape;
}
