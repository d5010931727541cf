// A cached answer gets a tag for each type of entity that it can show, and a declared mutation expires its type's tag.
import { getOrCreate } from '../../collections.ts';
import type { Definition, RootField, Shape } from '../../model/documents.ts';
import { type Field, namedTypeOf, type Schema } from '../../model/schema.ts';

/** What the runtime needs to know of a declared mutation, whatever an operation selects of it. */
interface ChangePolicy {
  readonly tag: string;
  readonly refusal?: readonly string[] | undefined;
  readonly refusedAs?: readonly string[] | undefined;
}

/** The tags of one schema. There are none unless it has both a `@cache` and a declared mutation. */
export interface EntityTags {
  /** Those of the entities that a field gives, lists or counts. */
  shownBy(type: string, field: Pick<Field, 'name' | 'type'>): string[];
  changeBy(type: string, field: Field): ChangePolicy | undefined;
  /** The definition, with those tags on its cached root fields. */
  tagged(definition: Definition): Definition;
  /** The runtime's `Change` for each declared root field. */
  changesOf(definition: Definition): object[];
}

/** Tags are stored with the answers, so their form must stay. */
const tagOf = (entity: string): string => `__type:${entity}`;

/** Works out the tags of a schema. */
export function entityTagsOf(schema: Schema): EntityTags {
  const { types, roots, meanings } = schema;
  const query = types.get(roots.query);
  const isCaching = query?.kind === 'object' && query.fields.some(({ cache }) => cache);
  const changed = new Set(isCaching ? [...meanings.changes.values()].map(({ entity }) => entity) : []);
  const tagsByShape = new Map<Shape, string[]>();

  function objectsOf(name: string): readonly string[] {
    const type = types.get(name);
    return type?.kind === 'abstract' ? type.possibleTypes : [name];
  }

  function shownBy(type: string, { name, type: given }: Pick<Field, 'name' | 'type'>): string[] {
    if (changed.size === 0) return [];
    const listed = objectsOf(type).flatMap((owner) => {
      const list = meanings.counts.get(`${owner}.${name}`) ?? name;
      return meanings.lists.get(`${owner}.${list}`)?.entity ?? [];
    });
    const entities = new Set([...objectsOf(namedTypeOf(given)), ...listed]);
    return [...entities].filter((entity) => changed.has(entity)).map(tagOf);
  }

  function shownIn(shape: Shape | undefined): string[] {
    if (!shape) return [];
    return getOrCreate(tagsByShape, shape, () => {
      const tags = shape.variants.flatMap(({ types: owners, fields }) =>
        fields.flatMap((field) => [...owners.flatMap((owner) => shownBy(owner, field)), ...shownIn(field.shape)]),
      );
      return [...new Set(tags)];
    });
  }

  function changeBy(type: string, field: Field): ChangePolicy | undefined {
    const change = isCaching ? meanings.changes.get(`${type}.${field.name}`) : undefined;
    if (!change) return undefined;
    const [step] = change.at;
    const leadsToEntity = (name: string): boolean => {
      const member = types.get(name);
      return step
        ? member?.kind === 'object' && member.fields.some((own) => own.name === step)
        : name === change.entity;
    };
    // A deletion's result need not hold the entity, so none of its members is known to mean no.
    const others =
      change.kind === 'deletes' ? [] : objectsOf(namedTypeOf(field.type)).filter((name) => !leadsToEntity(name));
    return { tag: tagOf(change.entity), refusal: change.refusal, refusedAs: others.length > 0 ? others : undefined };
  }

  function taggedRoot(root: RootField): RootField {
    const { definition, selected } = root;
    if (!definition.cache) return root;
    const tags = new Set([...definition.cache.tags, ...shownBy(roots.query, definition), ...shownIn(selected.shape)]);
    return { ...root, definition: { ...definition, cache: { ...definition.cache, tags: [...tags] } } };
  }

  return {
    shownBy,
    changeBy,
    tagged: (definition) =>
      definition.kind === 'query' && changed.size > 0
        ? { ...definition, roots: definition.roots.map(taggedRoot) }
        : definition,
    changesOf: (definition) =>
      (definition.kind === 'mutation' ? definition.roots : []).flatMap(({ definition: field, selected }) => {
        const change = changeBy(roots.mutation ?? '', field);
        if (!change) return [];
        const { tag, refusal, refusedAs } = change;
        const refusals = refusal ? keysAlong([selected.shape], refusal) : [];
        return { key: selected.key, tag, refusals: refusals.length > 0 ? refusals : undefined, refusedAs };
      }),
  };
}

/** The response keys under which a path of fields is selected. A key that also stands for another field tells nothing. */
function keysAlong(shapes: readonly (Shape | undefined)[], [name, ...rest]: readonly string[]): string[][] {
  if (name === undefined) return [[]];
  const fields = shapes.flatMap((shape) => shape?.variants.flatMap((variant) => variant.fields) ?? []);
  return [...new Set(fields.map(({ key }) => key))].flatMap((key) => {
    const same = fields.filter((field) => field.key === key);
    if (same.some((field) => field.name !== name)) return [];
    return keysAlong(
      same.map(({ shape }) => shape),
      rest,
    ).map((keys) => [key, ...keys]);
  });
}
