import { describe, expect, test, vi } from 'vitest';
import { device } from '../support/device.ts';
import { OFFLINE_TARGETS, TARGETS } from '../support/drivers.ts';
import { kitchens, tables } from '../support/kitchens.ts';
import { gate } from '../support/transports.ts';
import { settle } from '../support/world.ts';

const TRANSPORTS = ['SSE', 'WebSocket'];
const LONG = ['Bread', 'Dal', 'Flan', 'Gumbo', 'Jam', 'Kale', 'Laksa', 'Miso'];
const until = (read) => expect.poll(read, { timeout: 10_000, interval: 10 });
const titles = (screen) => () => screen.data?.kitchen?.recipes.nodes.map(({ title }) => title);
const tokens = ({ line }) => line.heard.match(/"token"/g)?.length ?? 0;

/** Opens a screen, and waits until the server follows it. */
async function follow(phone, name, variables, answers = phone.app.outbox ? 2 : 1) {
  const before = tokens(phone);
  const screen = phone.app.watch(name, variables);
  await until(() => tokens(phone)).toBeGreaterThanOrEqual(before + answers);
  await settle();
  return screen;
}

const loadMore = (phone, screen) =>
  phone.app.query('Book', { id: 1, after: screen.data.kitchen.recipes.pageInfo.endCursor });

describe.each(TARGETS.flatMap((target) => TRANSPORTS.map((transport) => [target, transport])))(
  '%s over %s',
  (target, transport) => {
    test("rows enter, change, move and leave with other people's mutations, and counts follow", async () => {
      const site = await kitchens();
      const ann = await device(site, target, 'ann', { transport });
      const book = await follow(ann, 'Book', { id: 1 });
      ann.line.heard = '';
      await site.write('bo', 'Curry');
      await until(titles(book)).toEqual(['Bread', 'Curry', 'Dal']);
      expect(book.data.kitchen).toMatchObject({ recipeCount: 4, recipes: { pageInfo: { hasNextPage: true } } });
      expect(ann.line.heard).not.toContain('Bread');
      await site.edit('bo', { id: 1, title: 'Eggs', cookId: 'bo' });
      await until(titles(book)).toEqual(['Curry', 'Dal', 'Eggs']);
      expect(book.data.kitchen.recipes.nodes[2].cook).toMatchObject({ name: 'BO' });
      await site.bin('bo', 2);
      await until(titles(book)).toEqual(['Curry', 'Eggs', 'Flan']);
      expect(book.data.kitchen.recipeCount).toBe(3);
      expect(ann.problems).toEqual([]);
    });

    test('a long list stays whole while its answers leave out the rows that they repeat', async () => {
      const site = await kitchens({ db: tables(LONG) });
      const ann = await device(site, target, 'ann', { transport });
      const menu = await follow(ann, 'Menu', { id: 1 });
      const shown = () => menu.data.kitchen.index.map(({ title }) => title);
      await site.edit('bo', { id: 1, title: 'Bagel' });
      await until(shown).toEqual(['Bagel', ...LONG.slice(1)]);
      await site.write('bo', 'Hash');
      await until(shown).toEqual(['Bagel', 'Dal', 'Flan', 'Gumbo', 'Hash', 'Jam', 'Kale', 'Laksa', 'Miso']);
      await site.bin('bo', 2);
      await until(shown).toEqual(['Bagel', 'Flan', 'Gumbo', 'Hash', 'Jam', 'Kale', 'Laksa', 'Miso']);
      expect(ann.line.heard).toContain('"repeats"');
      expect([menu.data.kitchen.name, ann.problems]).toEqual(['Kitchen 1', []]);
    });

    test('all screens share one connection, which ends with the last', async () => {
      const site = await kitchens();
      const ann = await device(site, target, 'ann', { transport });
      const screens = [
        await follow(ann, 'Book', { id: 1 }),
        await follow(ann, 'Kitchens', {}),
        await follow(ann, 'Card', { id: 2 }, 1),
      ];
      await site.edit('bo', { id: 2, title: 'Dumplings' });
      await site.write('bo', 'Zabaione');
      await until(() => screens[2].data.recipe.title).toBe('Dumplings');
      await until(() => screens[1].data.kitchens[0].recipeCount).toBe(4);
      await until(titles(screens[0])).toEqual(['Bread', 'Dumplings', 'Flan']);
      expect(ann.line.connections()).toBe(1);
      for (const screen of screens) screen.unsubscribe();
      await until(ann.line.connections).toBe(0);
    });

    test('after a gap it gets what has changed, and not the rest', async () => {
      const site = await kitchens();
      const ann = await device(site, target, 'ann', { transport });
      const book = await follow(ann, 'Book', { id: 1 });
      ann.line.cut();
      await site.edit('bo', { id: 2, title: 'Dosa' });
      ann.line.heard = '';
      await ann.mend();
      await until(titles(book)).toEqual(['Bread', 'Dosa', 'Flan']);
      expect(ann.line.heard).not.toMatch(/Bread|Flan/);
    });

    test('a server that has restarted without its log sends everything', async () => {
      const site = await kitchens();
      const ann = await device(site, target, 'ann', { transport });
      const book = await follow(ann, 'Book', { id: 1 });
      ann.line.cut();
      site.db.recipes.delete(1);
      await site.restart();
      await ann.mend();
      await until(titles(book)).toEqual(['Dal', 'Flan']);
    });

    test('it works by persisted ids alone', async () => {
      const site = await kitchens();
      const ann = await device(site, target, 'ann', { transport, config: { persistedDocuments: 'only' } });
      await site.restart({
        trustedDocuments: JSON.parse(site.box.read(`${target}/persisted-documents.json`)),
        enforceTrustedDocuments: true,
      });
      const [book, card] = [await follow(ann, 'Book', { id: 1 }), await follow(ann, 'Card', { id: 1 }, 1)];
      site.db.recipes.get(1).title = 'Bagel';
      await site.server.logChange(site.app, { type: 'Recipe', id: 1 });
      await until(titles(book)).toEqual(['Bagel', 'Dal', 'Flan']);
      await until(() => card.data.recipe.title).toBe('Bagel');
    });
  },
);

describe.each(OFFLINE_TARGETS)('%s', (target) => {
  test('a change between the answer and the connection is not missed', async () => {
    const site = await kitchens();
    const ann = await device(site, target, 'ann');
    ann.line.beforeAnswer = () => site.write('bo', 'Aioli');
    await until(titles(ann.app.watch('Book', { id: 1 }))).toEqual(['Aioli', 'Bread', 'Dal']);
  });

  test('after a restart the screen opens from the cache, and gets only what has changed', async () => {
    const site = await kitchens();
    const ann = await device(site, target, 'ann');
    await follow(ann, 'Book', { id: 1 });
    await ann.app.close();
    await site.edit('bo', { id: 3, title: 'Fudge' });
    ann.line.heard = '';
    const book = ann.start().watch('Book', { id: 1 });
    await until(titles(book)).toEqual(['Bread', 'Dal', 'Fudge']);
    expect(book.results[0].data.kitchen.recipes.nodes[2].title).toBe('Flan');
    expect(ann.line.heard).not.toMatch(/Bread|Dal/);
  });

  test('a value that another answer has changed, and that has been changed back since, is put right', async () => {
    const site = await kitchens();
    const ann = await device(site, target, 'ann');
    (await follow(ann, 'Book', { id: 1 })).unsubscribe();
    await site.edit('bo', { id: 1, method: 'Bake it.' });
    await ann.app.query('Peek', { id: 1 }, 'network-only');
    await site.edit('bo', { id: 1, method: 'Cook it.' });
    const book = ann.app.watch('Book', { id: 1 });
    await until(() => book.data?.kitchen.recipes.nodes[0].method).toBe('Cook it.');
  });

  test("a mutation's slow answer does not undo a later change", async () => {
    const site = await kitchens();
    const ann = await device(site, target, 'ann');
    const card = await follow(ann, 'Card', { id: 1 });
    const held = gate();
    ann.line.beforeAnswer = () => held;
    const edited = ann.app.mutate('Edit', { edit: { id: 1, method: 'Steam it.' } });
    await until(() => site.db.recipes.get(1).method).toBe('Steam it.');
    await site.edit('bo', { id: 1, method: 'Fry it.' });
    await until(() => ann.line.heard).toContain('Fry it.');
    held.open();
    await edited;
    await ann.clock.advance(1);
    await until(() => card.data.recipe.method).toBe('Fry it.');
  });

  test('every loaded page is kept in step, and the list neither loses pages nor grows by itself', async () => {
    const site = await kitchens({ db: tables(LONG) });
    const ann = await device(site, target, 'ann');
    const book = await follow(ann, 'Book', { id: 1 });
    await loadMore(ann, book);
    await site.edit('bo', { id: 5, title: 'Jelly' });
    await until(titles(book)).toEqual(['Bread', 'Dal', 'Flan', 'Gumbo', 'Jelly', 'Kale']);
    await site.write('bo', 'Aioli');
    await site.write('bo', 'Hummus');
    await until(titles(book)).toEqual(['Aioli', 'Bread', 'Dal', 'Flan', 'Gumbo', 'Hummus']);

    ann.line.cut();
    await site.bin('bo', 4);
    await site.restart();
    await ann.mend();
    await until(titles(book)).toEqual(['Aioli', 'Bread', 'Dal', 'Flan', 'Hummus', 'Jelly']);
    await loadMore(ann, book);
    await until(titles(book)).toHaveLength(9);
    await site.bin('bo', 8);
    await until(() => titles(book)().slice(6)).toEqual(['Kale', 'Laksa']);
    expect(book.data.kitchen.recipes.pageInfo.hasNextPage).toBe(false);
  });

  test('pages stay in step while only their list runs, and their owner keeps its other fields', async () => {
    const site = await kitchens({ db: tables(LONG) });
    const ann = await device(site, target, 'ann');
    const leaf = await follow(ann, 'Leaf', { id: 1 });
    const before = tokens(ann);
    await ann.app.query('Leaf', { id: 1, after: leaf.data.kitchen.recipes.pageInfo.endCursor });
    await until(() => tokens(ann)).toBeGreaterThan(before);
    await site.edit('bo', { id: 5, title: 'Jelly' });
    await until(titles(leaf)).toEqual(['Bread', 'Dal', 'Flan', 'Gumbo', 'Jelly', 'Kale']);
    await site.write('bo', 'Aioli');
    await until(titles(leaf)).toEqual(['Aioli', 'Bread', 'Dal', 'Flan', 'Gumbo', 'Jelly']);
    await site.bin('bo', 2);
    await until(titles(leaf)).toEqual(['Aioli', 'Bread', 'Flan', 'Gumbo', 'Jelly', 'Kale']);
    expect(ann.line.heard).toMatch(/"\$but".*"repeats"/s);
    expect([leaf.data.kitchen.name, ann.problems]).toEqual(['Kitchen 1', []]);
  });

  test('a page that is on its way while a change moves the end of the list still comes', async () => {
    const site = await kitchens({ db: tables(LONG) });
    const ann = await device(site, target, 'ann');
    const book = await follow(ann, 'Book', { id: 1 });
    ann.line.beforeAnswer = async () => {
      ann.line.beforeAnswer = () => {};
      await site.write('bo', 'Aioli');
      await until(titles(book)).toEqual(['Aioli', 'Bread', 'Dal']);
    };
    await loadMore(ann, book);
    await until(titles(book)).toEqual(['Aioli', 'Bread', 'Dal', 'Flan', 'Gumbo', 'Jam']);
  });

  test('a row that the user has added while the screen was closed brings no further page', async () => {
    const site = await kitchens({ db: tables(LONG) });
    const ann = await device(site, target, 'ann');
    (await follow(ann, 'Book', { id: 1 })).unsubscribe();
    await ann.app.mutate('Write', { kitchenId: 1, title: 'Aioli' });
    await until(titles(await follow(ann, 'Book', { id: 1 }, 1))).toEqual(['Aioli', 'Bread', 'Dal']);
  });

  test('what was only referred to is forgotten if it leaves with a change of access, and else is kept', async () => {
    const site = await kitchens();
    const [row, cook] = [site.db.recipes.get(1), (id) => ({ id, name: id.toUpperCase() })];
    row.helpers = [cook('dee'), cook('eve')];
    Object.assign(site.db.recipes.get(2), { cookId: 'dee' });
    Object.assign(site.db.recipes.get(3), { cookId: 'eve' });
    const ann = await device(site, target, 'ann');
    for (const id of [2, 3]) await ann.app.query('Peek', { id });
    const screen = await follow(ann, 'Helpers', { id: 1 });
    for (const change of [{ type: 'Recipe', id: 1 }, { user: 'ann' }]) {
      row.helpers.shift();
      await site.server.logChange(site.app, change);
      await until(() => screen.data.recipe.helpers).toHaveLength(row.helpers.length);
    }
    await until(ann.stored).not.toContain('EVE');
    expect(await ann.stored()).toContain('DEE');
  });

  test('pages by offset are kept in step too', async () => {
    const site = await kitchens({ db: tables(LONG) });
    const ann = await device(site, target, 'ann');
    const index = await follow(ann, 'Index', { id: 1 });
    await ann.app.query('Index', { id: 1, offset: 2 });
    await site.bin('bo', 3);
    await until(() => index.data.kitchen.index.map(({ title }) => title)).toEqual(['Bread', 'Dal', 'Gumbo', 'Jam']);
  });

  test('what a user may no longer read leaves their screen and their storage, and they hear nothing more', async () => {
    const site = await kitchens({ db: tables(LONG) });
    const ann = await device(site, target, 'ann');
    await ann.app.query('Peek', { id: 8 });
    const [book, list] = [await follow(ann, 'Book', { id: 1 }), await follow(ann, 'Kitchens', {})];
    await until(ann.stored).toMatch(/Miso/);
    await site.admit('ann', 1, false);
    await until(() => [book.data.kitchen, list.data.kitchens]).toEqual([null, []]);
    await ann.clock.advance(6);
    await until(ann.stored).not.toMatch(/Bread|Miso|Kitchen 1/);
    expect((await ann.app.query('Peek', { id: 8 }, 'cache-only')).data).toBeUndefined();

    ann.line.heard = '';
    await site.write('bo', 'Aioli');
    await site.admit('ann', 2, true);
    await until(() => list.data.kitchens).toMatchObject([{ id: 2 }]);
    expect(tokens(ann)).toBe(1);
    expect(ann.line.heard).not.toMatch(/Aioli|101/);
  });

  test('a row that has left one list stays on another screen that shows it, and an unseen list goes on without it', async () => {
    const site = await kitchens();
    const ann = await device(site, target, 'ann');
    (await follow(ann, 'Book', { id: 1 })).unsubscribe();
    const [untested, card] = [
      await follow(ann, 'Book', { id: 1, tested: false }, 1),
      await follow(ann, 'Card', { id: 1 }, 1),
    ];
    await site.edit('bo', { id: 1, tested: true });
    await site.edit('bo', { id: 2, kitchenId: 2 });
    await until(titles(untested)).toEqual(['Flan']);
    await until(() => card.data.recipe.tested).toBe(true);
    expect(await ann.stored()).not.toContain('Dal');
    ann.line.cut();
    const { data, stale } = await ann.app.query('Book', { id: 1 });
    expect([data.kitchen.recipes.nodes.map(({ title }) => title), stale]).toEqual([['Bread', 'Flan'], true]);
  });

  test("the user's own edits show once, and stay on top of what arrives", async () => {
    const site = await kitchens();
    const ann = await device(site, target, 'ann');
    const book = await follow(ann, 'Book', { id: 1 });
    const held = gate();
    ann.line.beforeAnswer = () => held;
    const written = ann.app.mutate('Write', { kitchenId: 1, title: 'Aioli' });
    await until(() => ann.line.heard).toContain('Aioli');
    await settle();
    held.open();
    await written;
    await ann.clock.advance(1);
    await until(() => book.data.kitchen).toMatchObject({ recipeCount: 4, recipes: { nodes: [{ id: 101 }, {}, {}] } });
    for (const { data } of book.results)
      expect(data.kitchen.recipes.nodes.filter(({ title }) => title === 'Aioli').length).toBeLessThan(2);
  });

  test('an expired sign-in ends the stream and shows, and the stream comes back with the sign-in', async () => {
    const site = await kitchens();
    const ann = await device(site, target, 'ann');
    const book = await follow(ann, 'Book', { id: 1 });
    site.db.signedOut.add('ann');
    await site.write('bo', 'Aioli');
    await until(() => book.last.error?.message).toContain('Sign in.');
    expect(ann.line.heard).not.toContain('Aioli');
    site.db.signedOut.clear();
    await ann.mend();
    await until(titles(book)).toEqual(['Aioli', 'Bread', 'Dal']);
    await site.bin('bo', 1);
    await until(titles(book)).toEqual(['Aioli', 'Dal', 'Flan']);
    expect([book.last.error, ann.problems]).toEqual([undefined, []]);
  });

  test('a field that fails for a while is tried again, and the rest stays in step meanwhile', async () => {
    const site = await kitchens();
    site.db.isCostDown = true;
    const ann = await device(site, target, 'ann');
    const costed = await follow(ann, 'Costed', { id: 1 });
    await site.edit('bo', { id: 1, title: 'Brioche' });
    await until(() => costed.data.recipe).toMatchObject({ title: 'Brioche', cost: null });
    site.db.isCostDown = false;
    await until(() => [costed.data.recipe.cost, costed.last.error]).toEqual([5, undefined]);
  });

  test.each(TRANSPORTS)(
    'against a server without the log, over %s, it refetches on reconnecting and says so once',
    async (transport) => {
      const site = await kitchens({ options: { sync: false } });
      const ann = await device(site, target, 'ann', { transport });
      const [book, card] = [ann.app.watch('Book', { id: 1 }), ann.app.watch('Card', { id: 1 })];
      await until(() => ann.problems).toMatchObject([
        { kind: 'sync', message: expect.stringContaining('no change log') },
      ]);
      await until(ann.line.connections).toBe(0);
      await site.edit('bo', { id: 1, title: 'Bagel' });
      ann.line.cut();
      await ann.app.query('Peek', { id: 1 }, 'network-only');
      ann.line.isCut = false;
      await ann.app.query('Peek', { id: 2 }, 'network-only');
      await until(() => [titles(book)()[0], card.data.recipe.title]).toEqual(['Bagel', 'Bagel']);
      expect(ann.problems).toHaveLength(1);
    },
  );

  test('a query that is asked once opens no stream', async () => {
    const site = await kitchens();
    const ann = await device(site, target, 'ann');
    await ann.app.query('Book', { id: 1 });
    await ann.app.query('Book', { id: 1 });
    await settle();
    expect(ann.line.requests.map(({ extensions }) => extensions.sync.follow)).not.toContain(true);
  });
});

test('the SDK gives one result and ends if the server has no log', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const ann = await device(await kitchens({ options: { sync: false } }), 'sdk', 'ann');
  const card = ann.app.watch('Card', { id: 1 });
  await until(() => card.results).toMatchObject([{ data: { recipe: { title: 'Bread' } } }, { isComplete: true }]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('no change log')]]);
  warn.mockRestore();
});
