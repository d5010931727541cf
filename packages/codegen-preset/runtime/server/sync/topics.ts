// A topic names something that a result can depend on. A change has those that it may have touched, and a screen runs
// its query again when they have one in common. Two things that share a topic only cost a needless run.
import { inspect } from 'node:util';
import { type GraphQLObjectType, type GraphQLSchema, isObjectType } from 'graphql';
import { own } from '../../common/keys.ts';
import type { Facts, MeaningFacts } from '../core/facts.ts';
import type { EntityChange, Key, LoggedChange } from './change-log.ts';

/** Every screen has this one. */
export const EVERYTHING = '*';
/** Every change of an entity has this one. */
export const ANY_ENTITY = '?';

const MAX_LENGTH = 200;

/** An id may come in either case, as a UUID does, and Postgres can neither store all text nor index a long one. */
const topic = (text: string): string =>
  text
    .slice(0, MAX_LENGTH)
    .toLowerCase()
    .replace(/[\0\p{Surrogate}]/gu, '');

/** The values of a key, as one text. */
export const keyText = (values: readonly unknown[]): string =>
  values.length === 1 && typeof values[0] !== 'object' ? String(values[0]) : JSON.stringify(values.map(String));

/** One entity, or without a key any of its type. */
export const entityTopic = (type: string, key?: string): string => topic(key === undefined ? type : `${type}:${key}`);

/** The rows that have one owner, or without a key those whose owner is not known. */
export const listTopic = (type: string, parent: string, key?: string): string =>
  topic(`${type}.${parent}${key === undefined ? '' : `=${key}`}`);

/** What one user may read. */
export const userTopic = (user: string): string => topic(`@${user}`);

/** What a schema has for entities: their keys, and the fields that lead to their owners. */
export class Entities {
  readonly meanings: MeaningFacts;
  readonly #identities: Facts['identities'];
  /** By type and then by parent field, the type of the owner. */
  readonly #owners = new Map<string, Map<string, string>>();
  readonly #keys = new WeakMap<GraphQLObjectType, readonly string[] | null>();

  constructor({ identities, meanings = {} }: Facts) {
    this.meanings = meanings;
    this.#identities = identities;
    for (const [coordinate, { entity, parent }] of Object.entries(meanings.lists ?? {})) {
      if (parent)
        this.#owners.set(entity, new Map(this.#owners.get(entity)).set(parent, coordinate.split('.')[0] ?? ''));
    }
  }

  /** The key fields of a type, if it is an entity. */
  keyOf(type: GraphQLObjectType): readonly string[] | undefined {
    let key = this.#keys.get(type);
    if (key === undefined) {
      const hasId = 'id' in type.getFields() && !this.meanings.keyless?.includes(type.name);
      key = own(this.#identities, type.name) ?? (hasId ? ['id'] : null);
      this.#keys.set(type, key);
    }
    return key ?? undefined;
  }

  /** The fields by which `@lists` find the entities of a type. */
  parentsOf(type: string): string[] {
    return [...(this.#owners.get(type)?.keys() ?? [])];
  }

  /** The topics of a change. Throws if it does not fit the schema. */
  topicsOf(schema: GraphQLSchema, change: LoggedChange, knowsUsers: boolean): string[] {
    const { type: name, user, all } = Object(change) as Record<string, unknown>;
    if (typeof name !== 'string' && (user ?? '') === '' && all !== true)
      throw new Error(`A change is { type, id }, { user } or { all: true }, and cannot be ${inspect(change)}.`);
    if ('user' in change && knowsUsers) return [userTopic(change.user)];
    if ('user' in change || 'all' in change) return [EVERYTHING];
    const { type, id, parents = {} } = change;
    const topics = [ANY_ENTITY, entityTopic(type), entityTopic(type, this.textOf(schema, type, id))];
    const owners = this.#owners.get(type) ?? new Map<string, string>();
    const stranger = Object.keys(parents).find((field) => !owners.has(field));
    if (stranger) throw new Error(`No @lists field of ${type} has the parent "${stranger}".`);
    for (const [field, owner] of owners) {
      const given = own(parents, field);
      if (given === undefined) topics.push(listTopic(type, field));
      for (const key of [given ?? []].flat())
        if (key !== null) topics.push(listTopic(type, field, this.textOf(schema, owner, key)));
    }
    return topics;
  }

  /** A key that the server's code has given, as text. */
  textOf(schema: GraphQLSchema, name: EntityChange['type'], key: Key): string {
    const type = schema.getType(name);
    const fields = isObjectType(type) ? this.keyOf(type) : undefined;
    if (!fields) throw new Error(`"${name}" is no entity. Name an object type that has an "id" or an @identity.`);
    const values = fields.map((field) => {
      if (field === '__typename') return name;
      return typeof key === 'object' ? own(key, field) : fields.length === 1 ? key : undefined;
    });
    if (values.some((value) => value === undefined || value === null))
      throw new Error(
        `The key of a ${name} is its ${fields.join(' and ')}, but it was given as ${JSON.stringify(key)}.`,
      );
    return keyText(values);
  }
}
