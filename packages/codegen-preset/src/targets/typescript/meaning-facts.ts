// What the web and the mobile client are told of the schema's meanings.
import { getOrCreate, sortBy } from '../../collections.ts';
import { type SelectedField, type Shape, shapesOf } from '../../model/documents.ts';
import { type Change, type Input, isMovable, type Listing, placingFields } from '../../model/meanings.ts';
import { blankOf, type Field, namedTypeOf, type ObjectType } from '../../model/schema.ts';
import { list, literal, type Part, property, quote } from './code.ts';
import type { Module } from './module.ts';
import type { Project } from './project.ts';
import { valueExpression } from './values.ts';

/** An object type, by its name. */
export const objectOf = (project: Project, name: string): ObjectType => project.type(name) as ObjectType;
/** A field of an object type, by their names. */
export const fieldOf = (project: Project, type: string, name: string): Field | undefined =>
  objectOf(project, type).fields.find((field) => field.name === name);

/** Whether the client looks after a field itself. */
export function isDeclared({ model }: Project, coordinate: string): boolean {
  const { lists, finds, counts } = model.schema.meanings;
  return lists.has(coordinate) || finds.has(coordinate) || counts.has(coordinate);
}

const selections = new WeakMap<Project, Map<string, SelectedField[]>>();

/** By `Type.field`, where the project's documents select it. */
function selectedIn(project: Project): Map<string, SelectedField[]> {
  return getOrCreate(selections, project, () => {
    const found = new Map<string, SelectedField[]>();
    for (const { types, fields } of [...shapesOf(project.model.documents, 'masked')].flatMap(
      ({ variants }) => variants,
    ))
      for (const type of types)
        for (const field of fields) getOrCreate(found, `${type}.${field.name}`, () => []).push(field);
    return found;
  });
}

/** An `Input` as an expression, with `more` properties. */
export function inputExpression({ path, defaultValue }: Input, more: Part[] = []): string {
  return list(
    '{',
    [`path: ${literal(path)}`, defaultValue && `fallback: ${valueExpression(defaultValue, '')}`, ...more],
    '}',
  );
}

const inputsExpression = (inputs: readonly Input[]): string =>
  list(
    '[',
    inputs.map((input) => inputExpression(input)),
    ']',
  );

function listExpression(project: Project, coordinate: string, listing: Listing): string {
  const [owner = '', name = ''] = coordinate.split('.');
  const { entity, parent, orderBy, matches, others, sizes, connection } = listing;
  const { identity } = objectOf(project, entity);
  const collations = placingFields(listing).flatMap((field): [string, unknown][] => {
    const type = fieldOf(project, entity, field)?.type;
    const named = type && project.type(namedTypeOf(type));
    return named?.kind === 'enum'
      ? [[field, named.values.map((value) => value.name)]]
      : named?.name === 'String'
        ? [[field, 'text']]
        : [];
  });
  const keys = selectedIn(project)
    .get(coordinate)
    ?.flatMap((field) => field.connection?.key ?? []);
  const counts = [...project.model.schema.meanings.counts].flatMap(([field, counted]) =>
    counted === name && field.startsWith(`${owner}.`) ? field.slice(owner.length + 1) : [],
  );
  const info = connection && fieldOf(project, connection.type, 'pageInfo');
  const order = orderBy.map(({ field, descending }) => ({
    field,
    ...(descending && { descending }),
    ...(identity.includes(field) && { isKey: true }),
  }));
  return list(
    '{',
    [
      `owner: ${quote(owner)}`,
      `name: ${quote(name)}`,
      `type: ${quote(entity)}`,
      parent !== undefined && `parent: ${quote(parent)}`,
      isMovable(project.model.schema.meanings, listing) && 'isMovable: true',
      `order: ${literal(order)}`,
      list(
        'matches: [',
        matches.map((match) => inputExpression(match, [`fields: ${literal(match.fields)}`, `by: ${quote(match.by)}`])),
        ']',
      ),
      `collations: ${literal(new Map(collations))}`,
      `others: ${inputsExpression(others)}`,
      `sizes: ${inputsExpression(sizes)}`,
      `keys: ${literal([...new Set(keys)].sort())}`,
      `counts: ${literal(counts)}`,
      connection &&
        `connection: ${literal({ type: connection.type, lists: connection.lists, ...(connection.edgeType && { edgeType: connection.edgeType }), ...(info && { infoType: namedTypeOf(info.type) }) })}`,
    ],
    '}',
  );
}

/** Whether a query reaches a type by a field that nothing takes a deleted entity out of. */
function isLinked(project: Project, entity: string): boolean {
  const { lists, finds } = project.model.schema.meanings;
  const { roots } = project.model.schema;
  const shapes = new Set<Shape>();
  const visit = (shape: Shape, isKept: boolean): boolean => {
    if (!isKept && shapes.has(shape)) return false;
    if (!isKept) shapes.add(shape);
    return shape.variants.some(({ types, fields }) =>
      fields.some(({ name, extra, shape: inner }) => {
        if (!inner || extra) return false;
        const coordinates = types.map((type) => `${type}.${name}`);
        const isRow = isKept && (inner.type === entity || name === 'edges');
        const isLookedAfter = isRow || coordinates.every((field) => lists.has(field) || finds.has(field));
        if (!isLookedAfter && inner.variants.some((variant) => variant.types.includes(entity))) return true;
        return visit(inner, isLookedAfter && inner.type !== entity && !coordinates.some((field) => finds.has(field)));
      }),
    );
  };
  return project.model.documents.operations.some(
    ({ unmasked }) => unmasked.type === roots.query && visit(unmasked, false),
  );
}

/** The `meanings` of a client's facts, if its documents meet any. */
export function meaningFacts(project: Project, module: Module): Part {
  const { lists, finds, counts, changes } = project.model.schema.meanings;
  if (lists.size + finds.size + changes.size === 0) return false;
  const selected = selectedIn(project);
  const isCounted = (coordinate: string): boolean =>
    [...counts].some(([field, name]) => selected.has(field) && coordinate === `${field.split('.')[0]}.${name}`);
  const listed = [...lists].filter(([coordinate]) => selected.has(coordinate) || isCounted(coordinate));
  const found = [...finds].filter(([coordinate]) => selected.has(coordinate));
  const made = [...changes].flatMap(([coordinate, change]) => (selected.has(coordinate) ? change : []));
  if (listed.length + found.length + made.length === 0) return false;

  const entitiesOf = (kind: Change['kind']): string[] =>
    [...new Set(made.flatMap((change) => (change.kind === kind ? change.entity : [])))].sort();
  const blanks = entitiesOf('creates').map((type) => {
    const fields = objectOf(project, type).fields.filter(({ name }) =>
      selected.get(`${type}.${name}`)?.some(({ args }) => args.length === 0),
    );
    const values = fields.map((field) => [field.name, blankOf(project.model.schema, type, field)] as const);
    return [
      type,
      new Map(values.filter(([name, blank]) => blank !== undefined && !lists.has(`${type}.${name}`))),
    ] as const;
  });
  const findings = found.map(([coordinate, { keys }]) => {
    const [owner = '', name = ''] = coordinate.split('.');
    const used = sortBy(keys, ([type]) => type).filter(
      ([type]) =>
        keys.size === 1 ||
        objectOf(project, type).fields.some((field) => field.name !== 'id' && selected.has(`${type}.${field.name}`)),
    );
    const byType = list(
      'keys: {',
      used.map(([type, inputs]) => `${property(type)}: ${inputsExpression(inputs)}`),
      '}',
    );
    return list(`${property(name)}: {`, [byType, `isNullable: ${fieldOf(project, owner, name)?.type.nullable}`], '}');
  });
  const rules = [
    list(
      'lists: [',
      listed.map(([coordinate, listing]) => listExpression(project, coordinate, listing)),
      ']',
    ),
    list('finds: {', findings, '}'),
    `blanks: ${literal(new Map(blanks))}`,
    `linked: ${literal(entitiesOf('deletes').filter((type) => isLinked(project, type)))}`,
  ];
  return list(`meanings: /* @__PURE__ */ ${module.value('runtime/meanings/meanings.ts', 'meanings')}({`, rules, '})');
}

/** Each `Type.field` that the project's documents select and the client looks after. */
export function declaredFields(project: Project): string[] {
  const { lists, finds, counts } = project.model.schema.meanings;
  return [...lists.keys(), ...finds.keys(), ...counts.keys()].filter((field) => selectedIn(project).has(field)).sort();
}
