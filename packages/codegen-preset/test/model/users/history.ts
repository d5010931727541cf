import { expect } from 'vitest';
import { memoryStore } from '../../../runtime/server/mutations/idempotency-store.ts';
import { memoryLog } from '../../../runtime/server/sync/change-log.ts';
import { device } from '../../support/device.ts';
import { kitchens, tables } from '../../support/kitchens.ts';
import { seeded } from '../../support/random.ts';
import { settle } from '../../support/world.ts';
import { ledgerOf } from './ledger.ts';
import { lineTo } from './line.ts';
import { checkScreen, rowsOn } from './screens.ts';

const USERS = ['ann', 'bo', 'cy'];
const STEPS = 80;
const OFTEN = 'edit edit edit edit edit edit edit type resolve resolve resolve cut mend mend'.split(' ');
const REQUESTS_PER_STEP = 8;

/** Plays one seeded history of three users, and checks it. Each step is added to `story`. */
export async function play(box, seed, story, totals) {
  const random = seeded(seed);
  const { below, pick, chance } = random;
  const db = tables([...'abcdefg'].map((letter) => `${letter}-0-robot`));
  db.cooks[1].add('cy');
  const ledger = ledgerOf(db, random);
  const idempotency = { user: ({ user }) => user, store: memoryStore() };
  const narrow = chance(0.5) ? ['Query.kitchens'] : [];
  let log = memoryLog();
  const site = await kitchens({ box, db, options: { idempotency, sync: { log, narrow } }, listens: false });
  const people = [];
  for (const user of USERS) {
    const [line, target] = [lineTo(site), pick(['mobile', 'web'])];
    people.push({ user, target, line, phone: await device(site, target, user, { fetch: line.fetch }), screens: [] });
  }

  function open(person, name, variables) {
    if (person.screens.length >= 3) person.screens.shift().screen.unsubscribe();
    person.screens.push({ name, variables, screen: person.phone.app.watch(name, variables) });
    return [name, variables];
  }
  /** Mostly the same row as the others would take, so that edits meet. */
  function anyRow({ screens }) {
    const rows = screens.flatMap(({ screen }) => rowsOn(screen));
    return chance(0.7) ? rows.toSorted((a, b) => a.id - b.id)[0] : pick(rows);
  }
  const send = ({ phone }, name, variables, base) => {
    void phone.app.mutate(name, variables, undefined, base);
    return [name, variables, base];
  };
  const book = (person) => open(person, 'Book', { id: pick([1, 1, 2]), ...pick([{}, {}, { tested: false }]) });

  function edit(person, row = anyRow(person)) {
    if (!row) return undefined;
    const fields = pick([['title'], ['method'], ['method'], ['title', 'method'], []]);
    const other = pick([{ tested: !row.tested }, { cookId: pick([...USERS, null]) }, { kitchenId: pick([1, 2]) }]);
    const texts = fields.map((field) => [field, ledger.text(person.user, row[field], `${row.id} ${field}`)]);
    const values = { ...Object.fromEntries(texts), ...((fields.length === 0 || chance(0.1)) && other) };
    return send(person, 'Edit', { edit: { id: row.id, ...values } });
  }

  function resolve({ user, phone }) {
    const entry = pick(phone.app.outbox.list().filter(({ conflict }) => conflict));
    if (!entry) return undefined;
    const texts = Object.entries(entry.conflict).filter(([field]) => field === 'title' || field === 'method');
    const choice = pick(['mine', 'theirs', 'merge']);
    const merged = {};
    for (const [field, { mine, theirs }] of texts) {
      if (choice !== 'theirs') ledger.decide(user, theirs);
      if (choice !== 'mine') ledger.discard(mine);
      if (choice === 'merge') merged[field] = ledger.text(user, theirs, `${entry.variables.edit.id} ${field}`);
    }
    totals.resolved++;
    void phone.app.outbox.resolve(entry.id, choice === 'merge' ? merged : choice);
    return [entry.conflict, choice];
  }

  const actions = {
    edit,
    resolve,
    type(person) {
      const { row, field } = person.typing ?? {};
      person.typing = row ? undefined : { row: anyRow(person), field: pick(['title', 'method']) };
      if (!row) return person.typing;
      const text = ledger.text(person.user, row[field], `${row.id} ${field}`);
      return send(person, 'Edit', { edit: { id: row.id, [field]: text } }, { [field]: row[field] });
    },
    write: (person) => send(person, 'Write', { kitchenId: pick([1, 1, 2]), title: ledger.text(person.user) }),
    bin: (person, row = anyRow(person)) => row && chance(0.5) && send(person, 'Bin', { id: row.id }),
    book,
    other: (person, row = anyRow(person)) =>
      open(
        person,
        ...pick([
          ['Kitchens', {}],
          ['Index', { id: 1 }],
          ['Card', { id: row?.id > 0 ? row.id : 1 }],
        ]),
      ),
    more({ phone, screens }) {
      const { name, variables, screen } = pick(screens);
      const { recipes, index } = screen.data?.kitchen ?? {};
      const page = recipes?.pageInfo.hasNextPage
        ? { after: recipes.pageInfo.endCursor }
        : index && { offset: index.length };
      if (page) void phone.app.query(name, { ...variables, ...page });
      return page && [name, variables];
    },
    peek: (person, id = 1 + below(7)) => void person.phone.app.query('Peek', { id }, 'network-only') ?? id,
    cut: ({ line }) => line.cut(),
    mend,
    holdAnswers: ({ line }) => line.hold('answers'),
    holdStreams: ({ line }) => line.hold('streams'),
    release: ({ line }, what = pick(['answers', 'streams'])) =>
      line.release(what, (all) => (chance(0.5) ? all.reverse() : all)) ?? what,
    lose: ({ line }) => void Object.assign(line, { losesNext: true }),
    wait: ({ phone }) => phone.clock.advance(pick([0.3, 2, 6])),
    async restartApp(person) {
      const screens = person.screens.splice(0);
      for (const { screen } of screens) screen.unsubscribe();
      await person.phone.app.close();
      person.phone.start();
      person.typing = undefined;
      for (const { name, variables } of screens) open(person, name, variables);
    },
    async access({ user }, id = pick([1, 2]), allowed = chance(0.65)) {
      await site.admit(user, id, allowed);
      return [id, allowed];
    },
    async restartServer(_person, keepsLog = chance(0.5)) {
      if (chance(0.6)) return undefined;
      for (const { line } of people) {
        const { isCut } = line;
        line.cut();
        Object.assign(line, { isCut });
      }
      if (!keepsLog) log = memoryLog();
      await site.restart({ sync: { log, narrow } });
      return { keepsLog };
    },
  };

  async function mend({ line, phone }) {
    line.isCut = false;
    line.release('answers');
    line.release('streams');
    await phone.app.reconnect();
  }

  try {
    story.push(people.map(({ user, target }) => `${user} on ${target}`).join(', '));
    ledger.noteReaders();
    for (const person of people) story.push(`${person.user} opens ${JSON.stringify(book(person))}`);
    for (let step = 0; step < STEPS; step++) {
      await settle(chance(0.2) ? 1 : 15);
      const [person, name] = [pick(people), pick([...Object.keys(actions), ...OFTEN])];
      ledger.noteReaders();
      story.push(`${person.user} ${name} ${JSON.stringify(await actions[name](person)) ?? ''}`);
      ledger.noteReaders();
      for (const { user, phone } of people) ledger.checkConflicts(user, phone.app.outbox.list());
    }

    for (const person of people) Object.assign(person.line, { losesNext: false }) && (await mend(person));
    // Until a whole round has passed in which nobody has heard anything.
    for (let round = 0, heard = -1; round < 20; round++) {
      const total = people.reduce((sum, { line }) => sum + line.heard.length, 0);
      if (total === heard && round > 2) break;
      heard = total;
      ledger.noteReaders();
      await Promise.all(people.map(({ phone }) => phone.clock.advance(round < 2 ? 60 : 1)));
    }
    ledger.noteReaders();

    expect([...ledger.faults]).toEqual([]);
    ledger.checkNothingIsLost(people.map(({ phone }) => phone.app.outbox.list()));
    for (const { user, line, phone, screens } of people) {
      const entries = phone.app.outbox.list();
      expect(
        entries.filter(({ status }) => status === 'pending'),
        'unsent',
      ).toEqual([]);
      expect(phone.problems).toEqual([]);
      ledger.checkNothingLeaks(user, line.heard);
      for (const screen of screens) await checkScreen(site, user, screen);
      totals.conflicts += entries.filter(({ conflict }) => conflict).length;
      totals.screens += screens.length;
      totals.requests += line.requests;
      expect(line.requests).toBeLessThan((REQUESTS_PER_STEP * STEPS) / USERS.length);
    }
  } finally {
    for (const { phone } of people) await phone.app.close();
    await site.app.close();
  }
}
