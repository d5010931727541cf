// What the generator tells a client about `@finds`, `@lists`, `@matches` and `@counts`.
import type { Input, Variables } from '../common/documents.ts';
import { valueAt } from '../common/values.ts';

/** A condition of a list. */
export interface Match extends Input {
  readonly fields: readonly string[];
  readonly by: 'EQUAL' | 'ANY_OF' | 'AT_LEAST' | 'AT_MOST' | 'PRESENT' | 'WORDS';
}

/** How a field's values compare: as text, or as the values of an enum. Any other goes by what it holds. */
export type Collation = 'text' | readonly string[];

/** A `@lists` field. */
export interface ListRule {
  readonly owner: string;
  readonly name: string;
  readonly type: string;
  readonly parent?: string;
  /** A declared mutation can give a row another parent. */
  readonly isMovable?: true;
  /** It ends with the key fields. */
  readonly order: readonly { readonly field: string; readonly descending?: true; readonly isKey?: true }[];
  readonly matches: readonly Match[];
  readonly collations: Readonly<Record<string, Collation>>;
  /** Arguments that only the server can judge by. */
  readonly others: readonly Input[];
  readonly sizes: readonly Input[];
  /** The keys of the `@connection`s that operations give it. */
  readonly keys: readonly string[];
  /** The owner's fields that count it. */
  readonly counts: readonly string[];
  readonly connection?: {
    readonly type: string;
    readonly edgeType?: string;
    readonly infoType?: string;
    readonly lists: readonly string[];
  };
}

/** A `@finds` field. */
export interface FindRule {
  /** By type, the arguments that hold its key. */
  readonly keys: Readonly<Record<string, readonly Input[]>>;
  readonly isNullable: boolean;
}

/** Those of a schema's meanings that a project's operations use. */
export interface Rules {
  readonly lists: readonly ListRule[];
  readonly finds: Readonly<Record<string, FindRule>>;
  /** By type, what a new entity has where nothing else is said. */
  readonly blanks: Readonly<Record<string, Variables>>;
  /** The types that can be deleted, and that operations reach by other fields than those with a meaning. */
  readonly linked: readonly string[];
}

/** The value of an input among a field's arguments. */
export function inputIn(args: Variables, { path, fallback }: Input): unknown {
  const value = valueAt(args, path);
  // An input object's defaults apply where it is given, and not where it is null.
  const isNull = path.some((_key, end) => valueAt(args, path.slice(0, end)) === null);
  return value === undefined && !isNull ? fallback : value;
}

const placing = new WeakMap<ListRule, readonly string[]>();

/** The fields, other than its key, that decide where a row stands in a rule's lists. */
export function placingFields(rule: ListRule): readonly string[] {
  if (!placing.has(rule)) {
    const sorted = rule.order.flatMap(({ field, isKey }) => (isKey ? [] : field));
    placing.set(rule, sorted.concat(...rule.matches.map(({ fields }) => fields), rule.parent ?? []));
  }
  return placing.get(rule) as readonly string[];
}

/** Whether an argument has a say. */
export const applies = (value: unknown): boolean => value !== null && value !== undefined;
