import { and, getTableColumns, getTableName, type SQL, sql } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { hasOwn } from '../../../common/keys.ts';
import type { Database } from '../database.ts';
import { conditionOf } from './conditions.ts';
import type { ListDeclaration } from './declaration.ts';
import { directed } from './keyset.ts';
import { type Operand, operandOf } from './operand.ts';
import { type ListQuery, type Page, readPage, readPageOfEach } from './read-list.ts';
import { windowOf } from './window.ts';

/** What a resolver adds to the schema's own rules. */
export interface ListOptions {
  /** A further condition, such as what the caller may see. */
  readonly where?: SQL | undefined;
  /** The largest page. Default 100 for a field with cursors, and no limit for any other. */
  readonly maxSize?: number | undefined;
}

/** A `@lists` field of Query, over its table. */
export interface RootList<Args, Result> {
  /** The condition that the arguments stand for, for a statement of your own. */
  where(args: Args): SQL | undefined;
  /** The list's order, for a statement of your own. */
  readonly orderBy: readonly SQL[];
  /** The field's value. */
  page(db: Database, args: Args, options?: ListOptions): Promise<Result>;
}

/** A `@lists` field of an entity, over its table. */
export interface ChildList<Parent, Args, Result> {
  /** The condition that the arguments stand for, for a statement of your own. With a parent, only its rows meet it. */
  where(args: Args, parent?: Parent): SQL | undefined;
  /** The list's order, for a statement of your own. */
  readonly orderBy: readonly SQL[];
  /** The field's value for each parent, in their order and in one statement: what a `batch` gives. */
  pages(db: Database, parents: readonly Parent[], args: Args, options?: ListOptions): Promise<Result[]>;
}

type Lacking<Table, Names> = {
  [Field in keyof Names]: [Names[Field] & keyof Table] extends [never] ? Field : never;
}[keyof Names];

/** Columns by field. One is required for each field for which the table has none of its `Names`. */
export type ListColumns<Table, Names> = [Lacking<Table, Names>] extends [never]
  ? [columns?: { readonly [Field in keyof Names]?: PgColumn }]
  : [columns: { readonly [Field in keyof Names]?: PgColumn } & Record<Lacking<Table, Names>, PgColumn>];

type Columns = Readonly<Record<string, PgColumn | undefined>>;

/** A list on Query. It throws if a field has no column. */
export function createRootList<Args extends object, Result>(
  declaration: ListDeclaration,
  table: PgTable,
  columns: Columns = {},
): RootList<Args, Result> {
  const { where, orderBy, queryOf } = bind(declaration, table, columns);
  return {
    where,
    orderBy,
    page: async (db, args, options) => shaped(declaration, await readPage(db, queryOf(args, options))) as Result,
  };
}

/** A list below the root. It throws if a field has no column. */
export function createChildList<Parent extends object, Args extends object, Result>(
  declaration: ListDeclaration & Required<Pick<ListDeclaration, 'parent'>>,
  table: PgTable,
  columns: Columns = {},
): ChildList<Parent, Args, Result> {
  const { where, orderBy, queryOf, operandFor } = bind(declaration, table, columns);
  const link = operandFor(declaration.parent.field);
  const keyOf = (parent: Parent): unknown => Reflect.get(parent, declaration.parent.key);
  return {
    where: (args, parent) => and(parent && conditionOf('ANY_OF', [link], [keyOf(parent)]), where(args)),
    orderBy,
    async pages(db, parents, args, options) {
      const pages = await readPageOfEach(db, queryOf(args, options), link, parents.map(keyOf));
      return pages.map((page) => shaped(declaration, page) as Result);
    },
  };
}

interface Bound {
  readonly orderBy: readonly SQL[];
  where(args: object): SQL | undefined;
  queryOf(args: object, options: ListOptions | undefined): ListQuery;
  operandFor(field: string): Operand;
}

function bind(declaration: ListDeclaration, table: PgTable, overrides: Columns): Bound {
  const own = new Map(Object.entries(getTableColumns(table)));
  const given = new Map(Object.entries(overrides));
  function operandFor(field: string): Operand {
    const { columns = [], values } = declaration.fields[field] ?? {};
    const column = given.get(field) ?? columns.map((name) => own.get(name)).find(Boolean);
    if (column?.table === table) return operandOf(column, values);
    const problem = column ? 'the one that it was given is of another table' : `it has no "${columns[0]}"`;
    throw new Error(
      `${declaration.name} needs a column of the table "${getTableName(table)}" for the field "${field}", and ${problem}. ` +
        `Name one after the table, as in { ${field}: table.column }.`,
    );
  }

  const order = declaration.orderBy.map(({ field, descending }) => ({ ...operandFor(field), descending }));
  const matches = declaration.matches.map((match) => ({ ...match, operands: match.fields.map(operandFor) }));
  const where = (args: object): SQL | undefined =>
    and(...matches.map(({ by, operands, path }) => conditionOf(by, operands, path.reduce(memberOf, args))));
  return {
    orderBy: order.map((key) => directed(key.rank(key.column), key)),
    where,
    queryOf: (args, options) => ({
      table,
      where: and(where(args), options?.where && sql`(${options.where})`),
      order,
      window: windowOf(declaration.paging, args, options?.maxSize),
      comparesArguments: true,
    }),
    operandFor,
  };
}

function memberOf(holder: unknown, name: string): unknown {
  return holder && hasOwn(holder as object, name) ? Reflect.get(holder as object, name) : undefined;
}

/** A page in the shape of the field's type. */
function shaped({ connection }: ListDeclaration, page: Page<unknown>): unknown {
  const rows = page.edges.map(({ node }) => node);
  return connection ? { ...page, ...Object.fromEntries(connection.map((name) => [name, rows])) } : rows;
}
