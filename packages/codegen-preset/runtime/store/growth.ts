/** Which end of a list a row is added to. */
export type End = 'start' | 'end';

/** What each list was made from, until another is made from it. So no chain of old lists stays alive. */
const origins = new WeakMap<readonly unknown[], readonly [shorter: readonly unknown[], at: End]>();

/** A list with one more row. Whoever knew the shorter one need not look at its rows again. */
export function withRow(list: readonly unknown[], row: unknown, at: End): unknown[] {
  const longer = at === 'start' ? [row].concat(list) : list.concat([row]);
  origins.delete(list);
  origins.set(longer, [list, at]);
  return longer;
}

/** Where a list has its one more row, if it is known to have been made so from `shorter`. */
export function addedAt(longer: readonly unknown[], shorter: readonly unknown[]): End | undefined {
  const origin = origins.get(longer);
  return origin?.[0] === shorter ? origin[1] : undefined;
}
