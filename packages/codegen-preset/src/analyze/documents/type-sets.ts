import { type GraphQLCompositeType, type GraphQLSchema, isAbstractType } from 'graphql';
import { getOrCreate } from '../../collections.ts';

/** The types that an object can have at some point of a selection. Equal sets are one object. */
export interface TypeSet {
  readonly id: number;
  /** Sorted. */
  readonly objects: ReadonlySet<string>;
  /** The interface or union whose future members are in the set too. */
  readonly openAs: GraphQLCompositeType | undefined;
}

/** Makes and narrows the type sets of one schema. */
export class TypeSets {
  readonly #schema: GraphQLSchema;
  readonly #byMembers = new Map<string, TypeSet>();
  readonly #byOrigin = new Map<string, TypeSet>();

  constructor(schema: GraphQLSchema) {
    this.#schema = schema;
  }

  /** Everything that can stand where `type` is declared. */
  of(type: GraphQLCompositeType): TypeSet {
    return getOrCreate(this.#byOrigin, type.name, () => {
      if (!isAbstractType(type)) return this.#intern([type.name], undefined);
      const names = this.#schema.getPossibleTypes(type).map(({ name }) => name);
      return this.#intern(names.sort(), type);
    });
  }

  /** The part of `set` that a type condition applies to. */
  narrow(set: TypeSet, condition: GraphQLCompositeType): TypeSet {
    return getOrCreate(this.#byOrigin, `${set.id} ${condition.name}`, () => {
      const allowed = this.of(condition).objects;
      const { openAs } = set;
      const staysOpen =
        openAs === condition ||
        (openAs && 'getInterfaces' in openAs && openAs.getInterfaces().some((parent) => parent === condition));
      return this.#intern(
        [...set.objects].filter((name) => allowed.has(name)),
        staysOpen ? openAs : undefined,
      );
    });
  }

  #intern(names: string[], openAs: GraphQLCompositeType | undefined): TypeSet {
    return getOrCreate(this.#byMembers, `${openAs?.name} ${names}`, () => ({
      id: this.#byMembers.size,
      objects: new Set(names),
      openAs,
    }));
  }
}
