import { type Listing, placingFields } from '../../model/meanings.ts';
import { namedTypeOf, type ObjectType } from '../../model/schema.ts';
import { block, lines, list, literal, property, quote, union } from '../typescript/code.ts';
import { typeCase } from '../typescript/names.ts';
import type { Project } from '../typescript/project.ts';
import { namedType, SCHEMA_FILE } from '../typescript/type-refs.ts';

const FILE = 'lists.ts';
const LIST = 'runtime/server/drizzle/lists/list.ts';
const REPOSITORY = 'runtime/server/drizzle/repository.ts';
const PAGING = ['first', 'last', 'limit', 'after', 'before', 'offset'];

/**
 * Writes `createProjectTasksList(table, columns)` for each `@lists` field of a `@repository` type. `argumentTypes` has
 * the name of each field's type of arguments.
 */
export function addLists(project: Project, argumentTypes: ReadonlyMap<string, string>): void {
  const names = [...project.model.schema.meanings.lists].flatMap(([coordinate, listing]) => {
    const owner = project.type(coordinate.split('.')[0] ?? '');
    const entity = project.type(listing.entity);
    if (owner.kind !== 'object' || entity.kind !== 'object' || !entity.repository) return [];
    // One column can only link to a key of one field.
    if (listing.parent && storedKeyOf(owner).length !== 1) return [];
    return addList(project, { coordinate, listing, owner, entity, argumentType: argumentTypes.get(coordinate) });
  });
  if (names.length > 0) project.module('index.ts').reexport(FILE, names);
}

interface ListSite {
  readonly coordinate: string;
  readonly listing: Listing;
  readonly owner: ObjectType;
  readonly entity: ObjectType;
  readonly argumentType: string | undefined;
}

const storedKeyOf = ({ identity }: ObjectType): string[] => identity.filter((field) => field !== '__typename');

function addList(project: Project, { coordinate, listing, owner, entity, argumentType }: ListSite): string {
  const module = project.module(FILE);
  const fieldName = coordinate.slice(owner.name.length + 1);
  const name = project.names.claim(`create${project.names.type(owner.name)}${typeCase(fieldName)}List`);
  const [key = 'id'] = storedKeyOf(owner);
  const fields = new Map(
    placingFields(listing)
      .filter((field) => field !== '__typename')
      .map((field) => [field, describeField(project, entity, field)]),
  );
  const args = owner.fields.find((field) => field.name === fieldName)?.args ?? [];
  const plainLists = listing.connection?.lists.filter((field) => field !== 'edges');
  const declaration = {
    name: coordinate,
    fields,
    parent: listing.parent && { field: listing.parent, key },
    orderBy: listing.orderBy.filter(({ field }) => fields.has(field)),
    matches: listing.matches.map(({ path, fields, by }) => ({ path, fields, by })),
    paging: args
      .map((argument) => argument.name)
      .filter((argument) => PAGING.includes(argument) && !listing.matches.some(({ path }) => path[0] === argument)),
    connection: plainLists,
  };

  const row = "Table['$inferSelect']";
  const page = (): string => `${module.type('runtime/server/drizzle/paging.ts', 'Page')}<${row}>`;
  const types = [
    listing.parent && `{ readonly ${property(key)}: unknown }`,
    argumentType ? `${module.namespace(SCHEMA_FILE, 'Schema')}.${argumentType}` : 'object',
    plainLists ? [page(), ...plainLists.map((field) => `{ readonly ${field}: ${row}[] }`)].join(' & ') : `${row}[]`,
  ];
  const kind = listing.parent ? 'ChildList' : 'RootList';
  const model = project.options.mappers.has(entity.name)
    ? `, ${namedType(project, module, entity.name, 'output')}`
    : '';
  const columns = [...fields].map(([field, { columns }]) => `${field}: ${union(columns.map(quote))};`);
  const head = block(
    `export function ${name}<Table extends ${module.type(REPOSITORY, 'TableOf')}<never${model}>>(`,
    ['table: Table,', block(`...[columns]: ${module.type(LIST, 'ListColumns')}<Table, {`, columns, '}>')],
    `): ${module.type(LIST, kind)}<${types.filter(Boolean).join(', ')}> {`,
  );
  module.add(
    lines(
      `/** Reads ${coordinate} from the table of ${entity.name}. \`columns\` has those that are not named after their fields. */`,
      block(head, [
        list(`return ${module.value(LIST, `create${kind}`)}(`, [literal(declaration), 'table', 'columns'], ');'),
      ]),
    ),
  );
  return name;
}

/** The names that a field's column may have: `assigneeId` for the link `assignee`. An enum has its values too. */
function describeField(project: Project, entity: ObjectType, name: string): { columns: string[]; values?: string[] } {
  const field = entity.fields.find((each) => each.name === name);
  const type = field && project.type(namedTypeOf(field.type));
  if (type?.kind === 'enum') return { columns: [name], values: type.values.map((value) => value.name) };
  if (type?.kind !== 'object' && type?.kind !== 'abstract') return { columns: [name] };
  const [key = 'id'] = type.kind === 'object' ? storedKeyOf(type) : [];
  return { columns: [name + key.charAt(0).toUpperCase() + key.slice(1), `${name}_${key}`, name] };
}
