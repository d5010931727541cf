import { describe, expect, test } from 'vitest';
import { device } from '../support/device.ts';
import { OFFLINE_TARGETS } from '../support/drivers.ts';
import { kitchens } from '../support/kitchens.ts';
import { gate } from '../support/transports.ts';
import { settle } from '../support/world.ts';

const until = (read) => expect.poll(read, { timeout: 10_000, interval: 10 });

describe('the server', () => {
  test('refuses an edit of a field that has changed to something else, and no other', async () => {
    const site = await kitchens();
    await site.edit('bo', { id: 1, method: 'Bake it.', cookId: 'bo' });
    const { errors } = await site.edit(
      'ann',
      { id: 1, title: 'Rye', method: 'Fry it.', cookId: 'ann' },
      { title: 'Bread', method: 'Cook it.', cook: null },
    );
    expect(errors[0].extensions).toEqual({
      code: 'CONFLICT',
      at: 'edit',
      conflict: {
        method: { base: 'Cook it.', mine: 'Fry it.', theirs: 'Bake it.' },
        cook: { base: null, mine: 'ann', theirs: 'bo' },
      },
    });
    expect(site.db.recipes.get(1).title).toBe('Bread');
    for (const [edit, base] of [
      [{ title: 'Rye' }, { title: 'Bread', method: 'Cook it.' }],
      [{ method: 'Bake it.' }, { method: 'Cook it.' }],
      [
        { kitchenId: 1, cookId: null },
        { kitchen: '1', cook: 'bo' },
      ],
      [{ method: 'Boil it.' }, undefined],
    ])
      expect((await site.edit('ann', { id: 1, ...edit }, base)).errors).toBeUndefined();
  });

  test('lets exactly one of two edits from the same base win, however slow the write is', async () => {
    const site = await kitchens();
    const held = gate();
    site.db.pause.write = () => held;
    const both = Promise.all(
      ['ann', 'bo'].map((user) => site.edit(user, { id: 1, method: user }, { method: 'Cook it.' })),
    );
    await settle();
    held.open();
    const [winner, loser] = await both;
    expect([winner.errors, loser.errors[0].extensions.conflict.method.theirs]).toEqual([undefined, 'ann']);
    expect(site.db.recipes.get(1).method).toBe('ann');
  });

  test('tells nothing of an entity that the caller may not read', async () => {
    const site = await kitchens();
    const answer = await site.edit('cy', { id: 1, title: 'Mine' }, { title: 'A guess' });
    expect(answer.errors[0].extensions).toEqual({ code: 'NOT_FOUND' });
  });

  test.each([[7], [{ edit: 7 }], [{ edit: { nonsense: 1, __proto__: 2 } }], [{ other: { title: 'x' } }]])(
    'ignores the base %j',
    async (base) => {
      const site = await kitchens();
      const answer = await site.as(
        'ann',
        'mutation { edit(edit: { id: 1, title: "Rye" }) { recipe { title } } }',
        {},
        { base },
      );
      expect(answer).toEqual({ data: { edit: { recipe: { title: 'Rye' } } } });
    },
  );
});

describe.each(OFFLINE_TARGETS)('%s', (target) => {
  /** Ann has a recipe on screen, and has gone offline. */
  async function offline() {
    const site = await kitchens();
    const ann = await device(site, target, 'ann');
    const card = ann.app.watch('Peek', { id: 1 });
    await until(() => card.data).toBeDefined();
    ann.line.cut();
    const edit = (values, base) => ann.app.mutate('Edit', { edit: { id: 1, ...values } }, undefined, base);
    const entries = () => ann.app.outbox.list();
    const drained = async () => {
      await ann.mend();
      await until(() => entries().filter(({ status }) => status === 'pending')).toEqual([]);
    };
    return { site, ann, card, edit, entries, drained, row: site.db.recipes.get(1) };
  }

  test.each([
    ['mine', { title: 'Rye', method: 'Steam it.' }],
    ['theirs', { title: 'Rye', method: 'Bake it.' }],
    [{ method: 'Steam, then bake.' }, { title: 'Rye', method: 'Steam, then bake.' }],
  ])('a conflict keeps both values over a restart, until it is resolved with %j', async (choice, outcome) => {
    const { site, ann, edit, entries, drained, row } = await offline();
    await edit({ title: 'Rye', method: 'Steam it.' });
    await site.edit('bo', { id: 1, method: 'Bake it.' });
    await drained();
    await ann.app.close();
    const card = ann.start().watch('Peek', { id: 1 });
    const conflict = { method: { base: 'Cook it.', mine: 'Steam it.', theirs: 'Bake it.' } };
    await until(entries).toMatchObject([{ status: 'rejected', error: { code: 'CONFLICT' }, conflict }]);
    await until(() => card.data?.recipe).toMatchObject({ title: 'Bread', method: 'Bake it.' });

    ann.line.cut();
    expect(await ann.app.outbox.resolve(entries()[0].id, choice)).toBe(true);
    expect(card.data.recipe).toMatchObject(outcome);
    await drained();
    expect([entries(), row]).toMatchObject([[], outcome]);
  });

  test('choosing theirs for all of an edit sends nothing, and a change made meanwhile is a new conflict', async () => {
    const { site, ann, edit, entries, drained, row } = await offline();
    await edit({ method: 'Steam it.' });
    await site.edit('bo', { id: 1, method: 'Bake it.' });
    await drained();
    await site.edit('bo', { id: 1, method: 'Roast it.' });
    await ann.app.outbox.resolve(entries()[0].id, 'mine');
    await until(() => entries()[0].conflict?.method).toEqual({
      base: 'Bake it.',
      mine: 'Steam it.',
      theirs: 'Roast it.',
    });
    const { id } = entries()[0];
    await expect(ann.app.outbox.resolve(id, { titel: 'x' })).rejects.toThrow(
      'Edit has no variable for "titel". It sets: method.',
    );
    await expect(ann.app.outbox.resolve(id, 'ours')).rejects.toThrow('"mine", "theirs" or values');
    ann.line.requests.length = 0;
    await ann.app.outbox.resolve(id, 'theirs');
    expect([entries(), row.method, await ann.app.outbox.resolve(id, 'mine')]).toEqual([[], 'Roast it.', false]);
    expect(ann.line.requests.map(({ operationName }) => operationName)).not.toContain('Edit');
  });

  test('a value that the operation spells out cannot give way to theirs, and is not sent over it', async () => {
    const { site, ann, entries, drained, row } = await offline();
    await ann.app.mutate('Rename', { title: 'Rye' });
    await site.edit('bo', { id: 1, method: 'Bake it.' });
    await drained();
    await expect(ann.app.outbox.resolve(entries()[0].id, 'theirs')).rejects.toThrow(
      'Rename has no variable for "method"',
    );
    expect([entries()[0].status, row.method]).toEqual(['rejected', 'Bake it.']);
  });

  test('edits to different fields both win, and LAST_WINS is not checked', async () => {
    const { site, ann, edit, entries, drained, row } = await offline();
    await edit({ title: 'Rye' });
    await ann.app.mutate('Scribble', { id: 1, method: 'Steam it.' });
    await site.edit('bo', { id: 1, tested: true, method: 'Bake it.' });
    await drained();
    expect([entries(), row]).toMatchObject([[], { title: 'Rye', tested: true, method: 'Steam it.' }]);
  });

  test("a user's own chain never conflicts with itself, though the server alters, or refuses, or never gets a part of it", async () => {
    const { ann, edit, entries, drained, row } = await offline();
    for (const title of [' Rye ', '?', 'Spelt  ', 'Cancelled', 'Sourdough']) await edit({ title });
    await ann.app.outbox.cancel(entries()[3].id);
    await drained();
    expect([row.title, entries().map(({ error }) => error.message)]).toEqual(['Sourdough', ['That is no title.']]);
  });

  test('nor does an edit that the user began to type before another of their own', async () => {
    const { edit, entries, drained, row } = await offline();
    await edit({ title: 'Rye' });
    await edit({ title: 'Spelt' }, { title: 'Bread' });
    await drained();
    expect([entries(), row.title]).toEqual([[], 'Spelt']);
  });

  test('nor does one that starts with a creation', async () => {
    const { site, ann, entries, drained } = await offline();
    const id = ann.generated.temporaryId('Int');
    await ann.app.mutate('Write', { kitchenId: 1, title: ' Soup ' }, { write: { recipe: { id } } });
    for (const title of ['Broth ', 'Stock']) await ann.app.mutate('Edit', { edit: { id, title, method: title } });
    await drained();
    expect([entries(), site.db.recipes.get(101)]).toMatchObject([[], { title: 'Stock', method: 'Stock' }]);
  });

  test('each edit of a chain is kept in a conflict, and choosing the first brings the rest', async () => {
    const { site, ann, edit, entries, drained, row } = await offline();
    for (const method of ['One', 'Two', 'Three']) await edit({ method });
    await site.edit('bo', { id: 1, method: 'Bake it.' });
    await drained();
    expect(entries().map(({ conflict }) => conflict.method)).toEqual(
      ['One', 'Two', 'Three'].map((mine) => ({ base: 'Cook it.', mine, theirs: 'Bake it.' })),
    );
    await ann.app.outbox.resolve(entries()[0].id, 'mine');
    await drained();
    expect([entries(), row.method]).toEqual([[], 'Three']);
  });

  test('an edit that a conflict holds back gives way to a later one of its other fields', async () => {
    const { site, ann, edit, entries, drained, row } = await offline();
    await edit({ title: 'Rye', method: 'Steam it.' });
    await edit({ title: 'Spelt' });
    await site.edit('bo', { id: 1, method: 'Bake it.' });
    await drained();
    await ann.app.outbox.resolve(entries()[0].id, 'mine');
    await drained();
    expect([entries(), row]).toMatchObject([[], { title: 'Spelt', method: 'Steam it.' }]);
  });

  test("a conflict's other value follows what the user has since made of it", async () => {
    const { site, edit, entries, drained } = await offline();
    await edit({ method: 'Steam it.' });
    await site.edit('bo', { id: 1, method: 'Bake it.' });
    await drained();
    await edit({ method: 'Bake it well.' }, { method: 'Bake it.' });
    await drained();
    expect(entries().map(({ conflict }) => conflict.method.theirs)).toEqual(['Bake it well.']);
  });

  test('a base that the app gives stands, though the cache has heard of a change since', async () => {
    const { site, ann, edit, entries, drained } = await offline();
    await drained();
    await site.edit('bo', { id: 1, method: 'Bake it.' });
    await ann.app.query('Peek', { id: 1 }, 'network-only');
    const { error } = await edit({ method: 'Cook it well.' }, { method: 'Cook it.' });
    expect(error.message).toContain('Someone else has changed the method of this Recipe.');
    expect(entries()[0].conflict).toEqual({ method: { base: 'Cook it.', mine: 'Cook it well.', theirs: 'Bake it.' } });
  });

  test.each([
    ['oven', { heat: 180, fan: true }, { heat: 200 }, { heat: 220, fan: true }],
    ['steps', [{ text: 'Mix' }], [{ text: 'Knead' }, { text: 'Bake' }], [{ text: 'Stir' }]],
    ['blurb', 'Plain', 'Crusty', 'Soft'],
  ])('%s, whose new value only the server can work out, is checked too', async (field, first, mine, theirs) => {
    const { site, ann, edit, entries, drained, row } = await offline();
    await drained();
    row[field] = first;
    await ann.app.query('Details', { id: 1 });
    ann.line.cut();
    for (const value of [theirs, mine, first]) await edit({ [field]: value });
    await drained();
    expect([entries(), row[field]]).toEqual([[], first]);

    ann.line.cut();
    await edit({ title: 'Rye', [field]: mine });
    await site.edit('bo', { id: 1, [field]: theirs });
    await drained();
    expect(entries()[0].conflict).toMatchObject({ [field]: { mine, theirs } });
    await ann.app.outbox.resolve(entries()[0].id, 'theirs');
    await drained();
    expect([entries(), row]).toMatchObject([[], { title: 'Rye', [field]: theirs }]);
  });

  test('quick edits outside the outbox go in order, each based on the last', async () => {
    const { site, ann, drained, row } = await offline();
    await drained();
    const held = gate();
    site.db.pause.read = () => held;
    const all = Promise.all(['R ', 'Ry ', 'Rye'].map((title) => ann.app.mutate('EditNow', { edit: { id: 1, title } })));
    await until(() => site.db.calls.at(-1)).toBe('recipe ann');
    await settle();
    expect(new Set(ann.line.requests.flatMap(({ variables }) => variables.edit?.title ?? []))).toEqual(new Set(['R ']));
    held.open();
    expect([(await all).map(({ error }) => error), row.title]).toEqual([[undefined, undefined, undefined], 'Rye']);
  });

  test("an editor may save again and again from its first base, and still meets someone else's edit", async () => {
    const { site, edit, entries, drained, row } = await offline();
    await drained();
    for (const title of ['R ', 'Ry', 'Rye ']) await edit({ title }, { title: 'Bread' });
    await edit({ title: 'Rye loaf' }, { title: 'Rye ' });
    expect([entries(), row.title]).toEqual([[], 'Rye loaf']);
    await site.edit('bo', { id: 1, title: 'Bagel' });
    await edit({ title: 'Rye roll' }, { title: 'Bread' });
    expect([entries()[0].conflict.title.theirs, row.title]).toEqual(['Bagel', 'Bagel']);
  });

  test('a base under a wrong name is refused, and one with more than is needed is not', async () => {
    const { card, edit, entries } = await offline();
    const { error } = await edit({ cookId: 'ann' }, { cookId: null }).catch((thrown) => ({ error: thrown }));
    expect([error.message, entries()]).toEqual([expect.stringContaining('has "cookId", but not "cook"'), []]);
    expect((await edit({ cookId: 'ann' }, card.data.recipe)).queued).toBe(true);
  });

  test('an edit to something deleted is kept', async () => {
    const { site, edit, entries, drained } = await offline();
    await edit({ method: 'Steam it.' });
    await site.bin('bo', 1);
    await drained();
    expect(entries()).toMatchObject([
      { status: 'rejected', error: { code: 'NOT_FOUND' }, variables: { edit: { method: 'Steam it.' } } },
    ]);
  });

  test('a conflict in one root field holds back the others, also without a transaction', async () => {
    const { site, ann, entries, drained, row } = await offline();
    await ann.app.mutate('EditTwo', { a: { id: 2, title: 'Dosa' }, b: { id: 1, title: 'Rye' } });
    await site.edit('bo', { id: 1, title: 'Bagel' });
    await drained();
    expect([site.db.recipes.get(2).title, entries()[0].conflict.title.theirs]).toEqual(['Dal', 'Bagel']);
    await ann.app.outbox.resolve(entries()[0].id, { title: 'Rye bagel' });
    await drained();
    expect([site.db.recipes.get(2).title, row.title]).toEqual(['Dosa', 'Rye bagel']);
  });

  test('a mutation outside the outbox gets the conflict as its error, and the screen gets their value', async () => {
    const { site, ann, card, drained } = await offline();
    await drained();
    await site.edit('bo', { id: 1, title: 'Bagel' });
    const { error } = await ann.app.mutate('EditNow', { edit: { id: 1, title: 'Rye' } });
    expect((error.errors ?? error.graphQLErrors)[0].extensions.conflict).toEqual({
      title: { base: 'Bread', mine: 'Rye', theirs: 'Bagel' },
    });
    await until(() => card.data.recipe.title).toBe('Bagel');
  });
});
