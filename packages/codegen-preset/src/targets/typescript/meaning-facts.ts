// What the web and the mobile client are told of the schema's meanings.
import { getOrCreate, sortBy } from '../../collections.ts';
import { type Operation, type SelectedField, type Shape, shapesOf } from '../../model/documents.ts';
import { type Assignment, type Change, type Input, type Listing, placingFields } from '../../model/meanings.ts';
import { blankOf, type Field, namedTypeOf, type ObjectType } from '../../model/schema.ts';
import { list, literal, type Part, property, quote } from './code.ts';
import type { Module } from './module.ts';
import type { Project } from './project.ts';
import { argumentsFunction, guardExpression, valueExpression } from './values.ts';

const objectOf = (project: Project, name: string): ObjectType => project.type(name) as ObjectType;
const fieldOf = (project: Project, type: string, name: string): Field | undefined =>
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

function inputExpression({ path, defaultValue }: Input, more: Part[] = []): string {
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

/** The response keys that some fields are surest to be under, one inside the other, and the selection at their end. */
function responsePath(root: SelectedField, names: readonly string[]): { keys: string[]; shape: Shape | undefined } {
  const keys = [root.key];
  let { shape } = root;
  for (const name of names) {
    const fields = shape?.variants.flatMap((variant) => variant.fields);
    const field = fields?.find((one) => one.name === name && !one.when && one.args.length === 0);
    keys.push(field?.key ?? name);
    shape = field?.shape;
  }
  return { keys, shape };
}

function valueOfAssignment(project: Project, entity: string, { field, link, input, otherwise }: Assignment): string {
  const type = fieldOf(project, entity, field)?.type;
  const keyType = link && fieldOf(project, link, objectOf(project, link).identity[0] ?? '')?.type;
  const scalar = namedTypeOf(keyType || type || { kind: 'named', name: '', nullable: false });
  const now =
    { Int: 'seconds', Float: 'milliseconds' }[scalar] ?? (/^(Local|ISO8601)?Date$/i.test(scalar) ? 'day' : 'instant');
  const symbol = otherwise === 'NOW' ? now : otherwise === 'VIEWER' && (scalar === 'Int' ? 'viewerNumber' : 'viewer');
  return list(
    '{',
    [
      `field: ${quote(field)}`,
      link && `link: ${quote(link)}`,
      input && !type?.nullable && 'isRequired: true',
      input && `input: ${inputExpression(input)}`,
      typeof otherwise === 'object' && `constant: ${valueExpression(otherwise, '')}`,
      symbol && `symbol: ${quote(symbol)}`,
    ],
    '}',
  );
}

/** How a deletion's result tells that it is done, unless anything but a refusal does. */
function outcomeOf(project: Project, result: string, { entity, refusal }: Change): 'entity' | 'unknown' | undefined {
  const type = project.type(result);
  if (type.kind === 'abstract') return type.possibleTypes.includes(entity) ? 'entity' : 'unknown';
  return type.kind === 'object' && result !== entity && !refusal ? 'unknown' : undefined;
}

/** The `declared` of an operation. */
export function changeFacts(project: Project, { roots, unmasked }: Operation): Part {
  const changes = roots.flatMap(({ selected }) => {
    const change = project.model.schema.meanings.changes.get(`${unmasked.type}.${selected.name}`);
    if (!change) return [];
    const { kind, entity, assignments, refusal } = change;
    const { keys: at, shape } = responsePath(selected, change.at);
    const fields = shape?.variants.find(({ types }) => types.includes(entity))?.fields;
    const key = objectOf(project, entity).identity.map((field) => {
      const type = fieldOf(project, entity, field)?.type;
      return {
        field,
        as: fields?.find(({ name, when }) => name === field && !when)?.key ?? field,
        scalar: type ? namedTypeOf(type) : 'String',
      };
    });
    const outcome = kind === 'deletes' && outcomeOf(project, namedTypeOf(selected.type), change);
    const properties = [
      `kind: ${quote(kind)}`,
      `type: ${quote(entity)}`,
      `at: ${literal(at)}`,
      refusal && `refusal: ${literal(responsePath(selected, refusal).keys)}`,
      outcome && `outcome: ${quote(outcome)}`,
      selected.args.length > 0 && `args: ${argumentsFunction(selected.args)}`,
      selected.when && `when: (variables) => ${guardExpression(selected.when, 'variables')}`,
      `key: ${literal(key)}`,
      list(
        'values: [',
        assignments.map((assignment) => valueOfAssignment(project, entity, assignment)),
        ']',
      ),
    ];
    return list('{', properties, '}');
  });
  return changes.length > 0 && list('declared: [', changes, ']');
}
