// What can be known of an object from its model alone, before any of its fields has run.
import { type GraphQLObjectType, GraphQLString } from 'graphql';
import type { Data } from '../../common/documents.ts';
import type { FieldPlan, ObjectPlan } from '../execution/plan.ts';
import { keyText } from './topics.ts';

/** An object that only wraps another, as an edge does its node: beside that it has nothing but text and its type's name. */
export interface Wrapping {
  readonly link: FieldPlan;
  readonly linked: GraphQLObjectType;
  readonly texts: readonly FieldPlan[];
}

const wrappings = new WeakMap<ObjectPlan, Wrapping | null>();

/** An entity's key, unless a resolver gives it. */
export function carriedKey(source: Data, type: GraphQLObjectType, names: readonly string[]): string | undefined {
  const fields = type.getFields();
  for (const name of names) if (fields[name]?.resolve) return undefined;
  // The usual kind needs no array.
  const only = names.length === 1 && names[0] !== '__typename' && source[names[0] as string];
  return typeof only === 'string' ? only : anyKey(source, type, names);
}

const anyKey = (source: Data, type: GraphQLObjectType, names: readonly string[]): string =>
  keyText(names.map((name) => (name === '__typename' ? type.name : source[name])));

/** How the objects of a plan wrap another, if that is all they do and no resolver or `@auth` has a say in it. */
export function wrappingOf(plan: ObjectPlan): Wrapping | undefined {
  let wrapping = wrappings.get(plan);
  if (wrapping === undefined) {
    wrapping = findWrapping(plan);
    wrappings.set(plan, wrapping);
  }
  // A plugin may give a field a resolver at any time.
  if (!wrapping || wrapping.link.definition.resolve || wrapping.linked.isTypeOf) return undefined;
  for (const { definition } of wrapping.texts) if (definition.resolve) return undefined;
  return wrapping;
}

function findWrapping({ fields, isBare }: ObjectPlan): Wrapping | null {
  const asked = fields.filter(({ definition }) => definition.name !== '__typename');
  const texts = asked.filter(({ type }) => type.kind === 'leaf' && type.type === GraphQLString);
  const [link, ...others] = asked.filter((field) => !texts.includes(field));
  const isPlain = !isBare && others.length === 0 && asked.every(({ definition }) => definition.args.length === 0);
  return isPlain && link?.type.kind === 'object' ? { link, linked: link.type.type, texts } : null;
}
