import { callOf } from './calls.ts';
import { listsOn } from './screens.ts';
import { BOARDS } from './shapes.ts';
import { itemIn, rootOf } from './updates.ts';

/** The item that a step's `pick`, from 0 to 1, stands for. The first ones are the newest, and the most likely. */
export const choose = (items, pick) => items[Math.floor(pick * pick * items.length)];

/** The rows on the mounted screens that have one of these names. */
export function rowsOn(world, names) {
  return world.app.screens
    .filter(({ name }) => names.includes(name))
    .flatMap((screen) => listsOn(world, screen) ?? [])
    .flatMap(({ rows }) => rows.filter((row) => row?.name));
}

/** The edit without `@offline` whose caller is still waiting, if there is one. */
export const directEditOf = ({ edits, app }) =>
  [...edits.values()].find((edit) => edit.isDirect && edit.app === app && !edit.result);

/** What a step can edit, of what is on screen. */
function targetOf(world, field, pick) {
  if (field === 'sync') return {};
  if (field.startsWith('addRow')) return { board: choose(BOARDS, pick) };
  // A list can count only the removal of a row that it has, and cannot tell which of its nulls a row is.
  const screens = field === 'removeRow' ? ['List'] : ['Notes', 'Detail', ...(field.endsWith('Line') ? [] : ['List'])];
  const rows = rowsOn(world, screens);
  const isOnLine = field === 'setLine' || field === 'removeLine';
  const targets = isOnLine
    ? rows.flatMap((row) => row.lines.toReversed().map((line) => ({ row, line })))
    : rows.map((row) => ({ row }));
  return choose(targets, pick);
}

/**
 * Nothing orders a mutation without `@offline` and one that is made while it is on its way. So meanwhile the app makes
 * no second one, and none whose outcome depends on which is first.
 */
function wouldRace(world, field, row) {
  const direct = directEditOf(world);
  if (!direct) return false;
  return field.endsWith('Now') || (direct.field === 'addRowNow' ? field === 'addRow' : direct.row === row?.name);
}

/** Makes an edit without waiting for it, and says what it was. Does nothing if there is nothing to edit. */
export function makeEdit(world, { field, pick, refusal, hiccups = [], fails = false }) {
  const { shape, app, edits, database, timeline } = world;
  const target = targetOf(world, field, pick);
  if (!target || wouldRace(world, field, target.row)) return undefined;

  const text = `e${edits.size + 1}`;
  const edit = {
    ...callOf(world, { field, text, ...target }),
    field,
    text,
    app,
    row: target.row?.name,
    line: target.line?.name,
    isDirect: field.endsWith('Now'),
    madeAt: timeline.now,
  };
  edits.set(text, edit);
  // A creation whose row comes back as null tells the app nothing to put in its lists.
  database.plans.set(text, { refusal, hiccups: [...hiccups], fails: fails && shape.failing !== 'nulls' });
  world.tally.hiccups += hiccups.length;
  void app.client.mutate(edit).then((result) => {
    if (app.isDead || (app.isClosing && !result.queued)) return;
    edit.result = result;
    edit.isConfirmed =
      field === 'sync' ? Boolean(result.data) : Boolean(itemIn(shape, result.data?.[rootOf(shape, field)]));
  });

  const notes = [refusal && `to be refused by ${refusal}`, hiccups.length > 0 && `first answered ${hiccups}`];
  const subject = edit.line ?? edit.row;
  return [`${text}: ${field}${subject ? ` of ${subject}` : ''}`, ...notes.filter(Boolean)].join(', ');
}
