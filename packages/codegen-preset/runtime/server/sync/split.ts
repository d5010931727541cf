import { type GraphQLObjectType, isObjectType } from 'graphql';
import type { Data, Variables } from '../../common/documents.ts';
import { SAME } from '../../common/sync-protocol.ts';
import type { FieldPlan, ObjectPlan, TypePlan } from '../execution/plan.ts';
import type { Program } from '../execution/programs.ts';
import type { Dependencies, Dependency } from './dependencies.ts';
import type { PartPool } from './part-pool.ts';
import { type Found, idOf, type Part } from './parts.ts';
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

const draftOf = (id: string): Draft => ({ id, values: [], topics: [], children: [], found: [] });

/** Splits a result into its parts: one for each root field, and those of them that were run. */
export function split(data: Data, splitting: Splitting): { roots: Part[]; found: Found[] } {
  const { program, variables, pool, spared } = splitting;
  const { schema } = program.operation;
  /** The response keys down to the object in hand. */
  const path: string[] = [];

  /** `isCovered`: the topics of a field further up stand for these. */
  function fields(draft: Draft, shape: Shape, held: Data, key: string | undefined, isCovered: boolean): void {
    for (const { plan, dependency } of shape.fields) {
      if (dependency && !isCovered) draft.topics.push(...dependency(key, variables));
      draft.values.push(plan.key);
      value(draft, plan, plan.type, held, plan.key, isCovered || dependency !== undefined);
    }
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
    if (!part) {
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

  const found: Found[] = [];
  const roots = program.root().fields.map((plan) => {
    const kept = spared?.root(plan.key);
    if (kept) return kept;
    const draft = draftOf(plan.key);
    const dependency = splitting.dependencies.of(plan, schema);
    if (dependency) draft.topics.push(...dependency(undefined, variables));
    value(draft, plan, plan.type, data, plan.key, dependency !== undefined);
    const part = pool.partOf(program, draft);
    found.push({ part, container: data, key: plan.key, children: draft.found });
    return part;
  });
  return { roots, found };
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
