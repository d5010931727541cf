import { fieldsOf } from './documents.ts';
import { failureCodeOf } from './resolvers.ts';
import { listsOn, rowOn } from './screens.ts';
import { BOARDS, PAGE_SIZE } from './shapes.ts';
import { ensure } from './violation.ts';

const EQUAL = 'each screen equals the server';

/** Each mounted screen was last given what the server has. `lengths` are those that the lists of `List` must have. */
export function checkScreens(world, { lengths } = {}) {
  for (const screen of world.app.screens) checkScreen(world, screen, screen.name === 'List' ? lengths : undefined);
}

function checkScreen(world, screen, lengths) {
  const { shape, database, app } = world;
  const { name, last } = screen;
  const title = screen.row ? `${name} of ${screen.row}` : name;
  const same = (what, shown, expected) => {
    const [actual, wanted] = [shown, expected].map((value) => JSON.stringify(value));
    ensure(actual === wanted, EQUAL, () => `${title}, ${what}:\n  shown  ${actual}\n  server ${wanted}`);
  };
  const isList = name === 'List' || name === 'Twin';
  const stored = isList
    ? (shape.nested ? BOARDS : [undefined]).map((board) => database.listOf(board))
    : [database.rows.filter((row) => name === 'Notes' || row.name === screen.row)];
  const lists = listsOn(world, screen);
  if (!lists && name === 'Detail' && hasNoKey(world, screen.row)) return;
  ensure(lists, EQUAL, () => `${title} has no data: ${last?.error ?? 'no error'}`);
  same('lists', lists.length, stored.length);

  const fails = (row) => row.fails && fieldsOf(shape, name).includes('secret');
  const expectedOf = (row) =>
    fails(row) && shape.failing === 'nulls'
      ? null
      : rowOn(shape, name, { ...row, secret: row.fails ? null : `secret of ${row.name}` }, (field) => field);
  const loaded = lists.flatMap(({ rows, pageInfo, totalCount }, index) => {
    const all = stored[index];
    const hasMore = isList && shape.list !== 'plain' && pageInfo?.hasNextPage !== false;
    const fewest = Math.min(PAGE_SIZE - removalsOf(world), all.length);
    const prefix = hasMore ? all.slice(0, Math.max(rows.length, fewest, lengths?.[index] ?? 0)) : all;
    const expected = prefix.map(expectedOf).filter((row) => row || name !== 'Detail');
    const names = (items) => items.map((row) => row?.name ?? null);
    same('rows', names(rows), names(expected));
    for (const [at, row] of rows.entries()) same(`row ${row?.name}`, row, expected[at]);
    if (pageInfo && canKnowCount(world)) same('totalCount', totalCount, all.length);
    return prefix;
  });

  const code = last.error && (app.client.codeOf(last.error) ?? String(last.error));
  same('error', code ?? null, loaded.some(fails) ? failureCodeOf(shape) : null);
  if (!world.network.isOffline) same('stale', last.stale, false);
}

/** Whether a row was never created, or its creation's answer is lost for good: there is then no key to ask for. */
function hasNoKey({ shape, database, edits }, row) {
  const creator = edits.get(row);
  if (creator?.isDirect && !creator.isConfirmed && shape.key !== 'client') return true;
  return creator !== undefined && !database.log.some(({ text }) => text === row);
}

const removalsOf = ({ database, edits }) =>
  database.log.filter(({ text }) => edits.get(text).field === 'removeRow').length;

/**
 * A page that was on its way together with a creation or a removal may have counted it or not, and no client can tell
 * which. Only a first page and a creation are safe, since the page then has the row.
 */
export function canKnowCount({ network: { requests }, database, edits }) {
  const pages = requests.filter(({ name, fault }) => ['List', 'Twin', 'BoardPage'].includes(name) && !fault);
  return database.log.every(({ text }) => {
    const { field, madeAt } = edits.get(text);
    if (!/^(add|remove)Row/.test(field)) return true;
    const { endedAt } = requests.findLast(({ variables }) => variables.text === text);
    const overlaps = (page) => page.sentAt <= endedAt && page.endedAt >= madeAt;
    return !pages.some((page) => overlaps(page) && (field === 'removeRow' || page.variables.after));
  });
}
