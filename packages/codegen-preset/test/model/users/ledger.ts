import { expect } from 'vitest';

const TEXT = /(?<=")[a-h]-\d+-(ann|bo|cy|robot)/g;
const authorOf = (text) => text?.trim().split('-')[2];

/** Who has written, seen and been allowed to see each text. Every text is unique, and names its author. */
export function ledgerOf(db, { pick, chance }) {
  const [readers, basedOn, landed, chosenOver, writers] = [new Map(), new Map(), new Set(), new Set(), new Map()];
  const written = new Set();
  const faults = new Set();
  /** By text, its author, row and field. */
  const places = new Map();
  let count = 0;

  const ledger = {
    faults,
    /** A new text of a user's, who has `seen` in its place. The server trims a title. */
    text(user, seen, place) {
      const text = `${pick([...'abcdefgh'])}-${++count}-${user}`;
      basedOn.set(text, seen?.trim());
      if (place) places.set(text, `${user} ${place}`);
      return chance(0.2) ? `${text} ` : text;
    },
    /** A user has decided on a conflict that showed this text. */
    decide: (user, theirs) => chosenOver.add(`${user} ${theirs?.trim()}`),
    /** A user has given up a text. */
    discard: (text) => landed.add(text.trim()),
    noteReaders() {
      for (const row of db.recipes.values())
        for (const text of JSON.stringify(row).match(TEXT) ?? []) {
          landed.add(text);
          readers.set(text, new Set([...(readers.get(text) ?? []), ...db.cooks[row.kitchenId]]));
        }
    },
    checkConflicts(user, entries) {
      for (const { conflict = {}, variables } of entries)
        for (const field of ['title', 'method'].filter((name) => conflict[name])) {
          const others = [...(writers.get(`${variables.edit.id} ${field}`) ?? [])].filter((writer) => writer !== user);
          if (others.length === 0) faults.add(`${user} conflicts with nobody else: ${JSON.stringify(conflict)}`);
        }
    },
    checkNothingIsLost(outboxes) {
      const kept = JSON.stringify(outboxes);
      // A waiting edit gives way to a later one of the same user's that has landed.
      const isReplaced = (text) =>
        [...places].some(([other, place]) => other !== text && place === places.get(text) && written.has(other));
      expect(
        [...basedOn.keys()].filter((text) => !landed.has(text) && !kept.includes(text) && !isReplaced(text)),
        'lost edits',
      ).toEqual([]);
    },
    checkNothingLeaks(user, heard) {
      const leaked = (heard.match(TEXT) ?? []).filter(
        (text) => authorOf(text) !== user && !readers.get(text)?.has(user),
      );
      expect(leaked, `leaked to ${user}`).toEqual([]);
    },
  };

  /** Whether its author had `old` before them, at this edit or at one of their own that led to it. */
  function isBasedOn(text, old) {
    const seen = basedOn.get(text);
    return seen === old || (authorOf(seen) === authorOf(text) && isBasedOn(seen, old));
  }

  db.onEdit = (user, row, values) => {
    ledger.noteReaders();
    for (const field of ['title', 'method'].filter((name) => values[name])) {
      const [old, text] = [row[field]?.trim(), values[field].trim()];
      const isSeen = old === text || authorOf(old) === user || isBasedOn(text, old) || chosenOver.has(`${user} ${old}`);
      if (!isSeen && authorOf(old)) faults.add(`${text} has overwritten ${old} unseen`);
      landed.add(text);
      written.add(text);
      writers.set(`${row.id} ${field}`, new Set(writers.get(`${row.id} ${field}`)).add(user));
    }
    queueMicrotask(ledger.noteReaders);
  };
  return ledger;
}
