import {
  type GraphQLNamedType,
  type GraphQLSchema,
  getArgumentValues,
  getNamedType,
  isAbstractType,
  isObjectType,
} from 'graphql';
import type { Variables } from '../../common/documents.ts';
import { own } from '../../common/keys.ts';
import { valueAt } from '../../common/values.ts';
import type { FieldPlan } from '../execution/plan.ts';
import { ANY_ENTITY, type Entities, entityTopic, keyText, listTopic } from './topics.ts';

/** The topics that a field's value depends on, given the key of its object if that is known. */
export type Dependency = (key: string | undefined, variables: Variables) => readonly string[];

const NOTHING: Dependency = () => [];

/** Says what each field depends on, beyond its object and the entities that it shows. */
export class Dependencies {
  readonly #entities: Entities;
  readonly #narrow: ReadonlySet<string>;
  readonly #known = new WeakMap<FieldPlan, Dependency | undefined>();

  /** Throws if `narrow` names something that is no field. */
  constructor(entities: Entities, schema: GraphQLSchema, narrow: readonly string[] = []) {
    this.#entities = entities;
    this.#narrow = new Set(narrow);
    for (const coordinate of narrow) {
      const [name = '', field = ''] = coordinate.split('.');
      const type = schema.getType(name);
      if (!isObjectType(type) || !(field in type.getFields()))
        throw new Error(`"sync.narrow" names ${coordinate}, which is no field of an object type.`);
    }
  }

  /** Nothing if the field is only a part of its object. Otherwise it stands for the keyless objects below it too. */
  of(plan: FieldPlan, schema: GraphQLSchema): Dependency | undefined {
    if (!this.#known.has(plan)) this.#known.set(plan, this.#find(plan, schema));
    return this.#known.get(plan);
  }

  #find({ parent: owner, definition, nodes, type }: FieldPlan, schema: GraphQLSchema): Dependency | undefined {
    const { lists, counts, finds } = this.#entities.meanings;
    const coordinate = `${owner.name}.${definition.name}`;
    const isRoot = owner === schema.getQueryType();
    if (definition.name.startsWith('__') || this.#narrow.has(coordinate)) return NOTHING;

    const counted = own(counts, coordinate);
    const list = own(lists, counted ? `${owner.name}.${counted}` : coordinate);
    if (list) {
      const { entity, parent } = list;
      const unknown = parent ? listTopic(entity, parent) : '';
      return (key) => (parent && key !== undefined ? [listTopic(entity, parent, key), unknown] : [entityTopic(entity)]);
    }
    const finding = isRoot && own(finds, definition.name);
    if (finding) {
      return (_key, variables) => {
        const args = getArgumentValues(definition, nodes[0], variables);
        return Object.entries(finding).map(([name, paths]) =>
          entityTopic(name, keyText(paths.map((path) => valueAt(args, path)))),
        );
      };
    }
    // Nothing says which entities such a field picks, so any of them may change it.
    if (!isRoot && type.kind !== 'list' && definition.args.length === 0) return undefined;
    const reached = this.#entitiesUnder(getNamedType(definition.type), schema, new Set());
    const topics =
      isRoot && reached.length === 0 ? [ANY_ENTITY] : [...new Set(reached)].map((name) => entityTopic(name));
    return () => topics;
  }

  /** The first entities that a type leads to. */
  #entitiesUnder(type: GraphQLNamedType, schema: GraphQLSchema, seen: Set<GraphQLNamedType>): string[] {
    if (seen.has(type)) return [];
    seen.add(type);
    if (isAbstractType(type))
      return schema.getPossibleTypes(type).flatMap((member) => this.#entitiesUnder(member, schema, seen));
    if (!isObjectType(type)) return [];
    if (this.#entities.keyOf(type)) return [type.name];
    return Object.values(type.getFields()).flatMap((field) =>
      this.#entitiesUnder(getNamedType(field.type), schema, seen),
    );
  }
}
