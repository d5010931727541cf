import type { OperationInfo, RootField, Variables } from './documents.ts';
import type { ResponseBody } from './errors.ts';
import { fieldKey, stableStringify } from './keys.ts';
import { valueAt } from './values.ts';

/** A root field with its variables filled in. */
export interface Root extends Omit<RootField, 'selection' | 'tags'> {
  /** Its name and arguments. */
  readonly id: string;
  readonly selection: string;
  readonly tags: readonly string[];
}

/** What a mutation or an event expires. */
export interface Expiry {
  readonly tags: readonly string[];
  readonly all: boolean;
}

/** The root fields that an operation selects with these variables. */
export function rootsOf({ roots = [] }: Pick<OperationInfo, 'roots'>, variables: Variables): Root[] {
  return roots
    .filter(({ when }) => when?.(variables) ?? true)
    .map((field) => {
      const args = field.args?.(variables) ?? {};
      const [hash, ...names] = field.selection ?? [];
      const fill = (_placeholder: string, text: string): string => {
        const path = text.split('.');
        return String(valueAt(args, path) ?? valueAt(field.defaults, path) ?? '');
      };
      return {
        ...field,
        id: fieldKey(field.name ?? field.key, field.filters ? pick(args, field.filters) : args),
        selection: hash + stableStringify(names.map((name) => variables[name])),
        tags: field.tags?.map((tag) => tag.replace(/\{([^{}]*)\}/g, fill)) ?? [],
      };
    });
}

/** Some of an object's properties. */
export function pick(values: Variables, names: readonly string[]): Variables {
  return Object.fromEntries(names.map((name) => [name, values[name]]));
}

/** Whether the server has answered a root field. With `whole`, also everything under it. */
export function succeeded(key: string, { data, errors }: ResponseBody, whole = false): boolean {
  const failed = errors?.some(({ path }) => path?.[0] === key && (whole || path.length === 1));
  return data?.[key] !== undefined && !failed;
}

/** What some root fields expire, together. */
export function expiryOf(roots: readonly Pick<Root, 'tags' | 'all'>[]): Expiry {
  return { tags: roots.flatMap(({ tags }) => tags), all: roots.some(({ all }) => all) };
}

/** Whether an expiry reaches a root field. */
export function reaches({ tags, all }: Expiry, root: Pick<Root, 'tags'>): boolean {
  return all || root.tags.some((tag) => tags.includes(tag));
}
