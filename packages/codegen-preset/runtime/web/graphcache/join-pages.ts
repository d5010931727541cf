import type { Data, OperationInfo, Variables } from '../../common/documents.ts';
import { isPlainObject, stableStringify } from '../../common/keys.ts';
import {
  type ItemAccess,
  type MergePages,
  mergeByCursor,
  mergeByOffset,
  type PageInfo,
  type Run,
} from '../../common/pages.ts';
import { valueAt, withValueAt } from '../../common/values.ts';

/** Joins the pages in a response to the lists so far, as data. Graphcache then stores each list whole. */
export class PageJoiner {
  private readonly access: ItemAccess<unknown>;
  private readonly hooks: Readonly<Record<string, MergePages>>;
  /** For a list that so far starts in the middle, where it does. */
  private readonly gaps = new Map<string, Pick<Run<unknown>, 'after' | 'before'>>();

  constructor(keyOf: (data: Data) => string | null, hooks: PageJoiner['hooks'] = {}) {
    this.hooks = hooks;
    this.access = {
      cursor: (item) => valueAt(item, ['cursor']),
      identity(item) {
        const node = valueAt(item, ['node']) ?? item;
        const key = isPlainObject(node) ? keyOf(node) : null;
        return key === null ? (this.cursor(item) ?? item) : `${valueAt(node, ['__typename'])}:${key}`;
      },
    };
  }

  /** `data`, with each connection's page replaced by its whole list. `cached` is the same query's data so far. */
  join(
    { connections = [], hash }: OperationInfo,
    variables: Variables,
    data: Data,
    cached: Data | undefined,
    keep: boolean,
  ): Data {
    return connections.reduce((all, { key, path, args: argsOf, after, before, first, last }) => {
      const [list, page] = [valueAt(cached, path), valueAt(data, path)];
      const args = argsOf?.(variables) ?? {};
      const hook = Object.hasOwn(this.hooks, key) ? this.hooks[key] : undefined;
      const byOffset = (existing: unknown, items: unknown[]): unknown[] =>
        (hook ?? mergeByOffset)(Array.isArray(existing) ? existing : [], items, args);
      if (Array.isArray(page)) return withValueAt(all, path, byOffset(list, page));
      if (!isPlainObject(page)) return all;

      const joined = { ...page };
      const byCursor = !hook && isPlainObject(page.pageInfo) && args.offset === undefined;
      const id = stableStringify([
        hash,
        key,
        Object.entries(variables).filter(([name]) => ![after, before, first, last].includes(name)),
      ]);
      const gap = this.gaps.get(id);
      const runOf = (from: unknown, name: string): Run<unknown> => ({
        items: valueAt(from, [name]) as unknown[],
        pageInfo: valueAt(from, ['pageInfo']) as PageInfo,
      });
      for (const [name, items] of Object.entries(page)) {
        if (!Array.isArray(items)) continue;
        if (!byCursor) joined[name] = byOffset(valueAt(list, [name]), items);
        else if (name === 'edges' || name === 'nodes') {
          const known = valueAt(list, [name]) ? { ...runOf(list, name), ...gap } : undefined;
          const run = mergeByCursor(known, runOf(page, name), args, this.access, keep);
          Object.assign(joined, { [name]: run.items, pageInfo: { ...(page.pageInfo as object), ...run.pageInfo } });
          if (run.after || run.before) this.gaps.set(id, { after: run.after, before: run.before });
          else this.gaps.delete(id);
        }
      }
      return withValueAt(all, path, joined);
    }, data);
  }
}
