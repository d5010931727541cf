// A temporary id never leaves the device, whatever its key's type, name or alias.
import { describe, expect, test } from 'vitest';
import { drive, OFFLINE_TARGETS } from '../support/drivers.ts';
import { statuses } from '../support/tasks.ts';
import { settle } from '../support/world.ts';

const DEPOT = {
  schema: `type Box { id: Int! stock: Int! parent: Box } type Van { id: Int! }
    type Page @identity(fields: ["slug"]) { slug: String! title: String! }
    type Line @identity(fields: ["order", "number"]) { order: ID! number: Int! }
    type Note { id: ID! text: String! }
    input Move { boxIds: [Int!]! parent: Int stock: Int }
    type Query { box(id: Int!): Box note(id: ID!): Note me: Note! }
    type Payload { note: Note userErrors: [Problem!]! } type Problem { message: String! }
    type Mutation {
      addBox: Box! @offline addVan(boxId: Int): Van! @offline addPage(title: String!): Page! @offline
      addLine(order: ID!): Line! @offline addNote(id: ID!, text: String!): Note! @offline post: Note! @offline
      editNote(id: ID!, text: String!): Note @offline send: Note! comment(text: String!): Payload! @offline
      adjust(id: Int!, delta: Int!): Boolean @offline move(move: Move!): Boolean @offline
      retitle(slug: String!, title: String!): Boolean @offline drop(order: ID!, number: Int!): Boolean @offline
      star(id: ID!): Boolean
    }`,
  documents: `query Box($id: Int!) { box(id: $id) { stock } } query Note($id: ID!) { note(id: $id) { text } } query Me { me { text } }
    mutation AddBox { addBox { id } } mutation AddVan($box: Int) { addVan(boxId: $box) { id } }
    mutation AddPage($title: String!) { addPage(title: $title) { slug } } mutation AddLine { addLine(order: "o") { order number } }
    mutation AddNote($id: ID!, $text: String!) { addNote(id: $id, text: $text) { id text } }
    mutation EditNote($id: ID!, $text: String!) { editNote(id: $id, text: $text) { id text } }
    mutation Post { post { key: id } } mutation Send { send { id } } mutation Star($id: ID!) { star(id: $id) }
    mutation Comment { comment(text: "x") { note { id } userErrors { message } } }
    mutation Adjust($n: Int!, $delta: Int!) { adjust(id: $n, delta: $delta) } mutation Move($move: Move!) { move(move: $move) }
    mutation Retitle($page: String!, $title: String!) { retitle(slug: $page, title: $title) }
    mutation Drop($order: ID!, $number: Int!) { drop(order: $order, number: $number) }`,
};

/** An offline client. `heard` has the arguments of each mutation that names something. */
async function depot(target) {
  const heard = [];
  const notes = new Map();
  const hear = (_parent, args) => heard.push(structuredClone(args)) > 0;
  const resolvers = ({ ApiError }) => ({
    Query: {
      note: (_parent, { id }) => notes.get(id) ?? null,
      box: (_parent, { id }) => ({ id, stock: id }),
      me: () => ({ id: '7', text: '' }),
    },
    Mutation: {
      addBox: () => ({ id: 41 }),
      addVan: (...args) => hear(...args) && { id: 52 },
      addPage: () => ({ slug: 'real' }),
      addLine: () => ({ order: 'o', number: 4 }),
      addNote: (_parent, note) =>
        note.text ? notes.set(note.id, note).get(note.id) : Promise.reject(new ApiError('BAD_REQUEST', 'Empty.')),
      editNote: (...args) => hear(...args) && null,
      post: () => ({ id: 'n1' }),
      send: () => ({ id: 'n2' }),
      comment: () => ({ note: null, userErrors: [{ message: 'Closed.' }] }),
      ...Object.fromEntries(['adjust', 'move', 'retitle', 'drop', 'star'].map((name) => [name, hear])),
    },
  });
  const made = await drive(target, { ...DEPOT, resolvers });
  made.net.offline = true;
  /** Restarts with a network. */
  async function comeBack() {
    await made.client.close();
    made.net.offline = false;
    const client = made.start();
    await settle(200);
    return client;
  }
  return { ...made, heard, notes, comeBack };
}

describe.each(OFFLINE_TARGETS)('%s', (target) => {
  test('a negative Int is replaced where a key stands, and not where a number does', async () => {
    const { client, heard, comeBack, net, box } = await depot(target);
    await client.mutate('AddBox', {}, { addBox: { id: -1 } });
    await client.mutate('Adjust', { n: -1, delta: -1 });
    await client.mutate('Move', { move: { boxIds: [3, -1], parent: -1, stock: -1 } });
    const second = await comeBack();
    expect(heard).toEqual([{ id: 41, delta: -1 }, { move: { boxIds: [3, 41], parent: 41, stock: -1 } }]);
    await second.query('Box', { id: -1 });
    expect(net.requests.at(-1).variables).toEqual({ id: 41 });
    expect(
      await box.typecheck(`import { temporaryId } from './${target}/index.ts';
      export const ids: [number, string, string[]] = [temporaryId('Int'), temporaryId(), [1, 2].map(() => temporaryId())];`),
    ).toBe('');
  });

  test('a number that may or may not be a temporary id is held, until the app says to send it', async () => {
    const { client, heard, comeBack } = await depot(target);
    await client.mutate('AddBox', {}, { addBox: { id: -1 } });
    expect((await client.mutate('Adjust', { n: 3, delta: -1 })).error.message).toContain('temporaryId()');
    const second = await comeBack();
    expect([heard, statuses(second)]).toEqual([[], ['rejected']]);
    await second.outbox.retry(second.outbox.list()[0].id);
    await settle(50);
    expect(heard).toEqual([{ id: 3, delta: -1 }]);
  });

  test('so is one that stands for two new things', async () => {
    const { client, heard, comeBack } = await depot(target);
    await client.mutate('AddBox', {}, { addBox: { id: -1 } });
    await client.mutate('AddVan', {}, { addVan: { id: -1 } });
    await client.mutate('Adjust', { n: -1, delta: 2 });
    expect([statuses(await comeBack()), heard]).toEqual([['rejected'], [{}]]);
  });

  test("one from temporaryId('Int') is known anywhere", async () => {
    const { client, heard, comeBack, generated } = await depot(target);
    const id = generated.temporaryId('Int');
    await client.mutate('AddBox', {}, { addBox: { id } });
    await client.mutate('Adjust', { n: -1, delta: id });
    await comeBack();
    expect(heard).toEqual([{ id: -1, delta: 41 }]);
  });

  test('an @identity field, a part of one, and a key under an alias are replaced', async () => {
    const { client, heard, comeBack, generated } = await depot(target);
    const key = generated.temporaryId();
    await client.mutate('AddPage', { title: 'A' }, { addPage: { slug: 'tmp-a' } });
    await client.mutate('Retitle', { page: 'tmp-a', title: 'tmp-a' });
    await client.mutate('AddLine', {}, { addLine: { order: 'o', number: -2 } });
    await client.mutate('Drop', { order: 'o', number: -2 });
    await client.mutate('Post', {}, { post: { key } });
    await client.mutate('EditNote', { id: key, text: 'x' });
    expect(statuses(await comeBack())).toEqual([]);
    expect(heard).toEqual([
      { slug: 'real', title: 'tmp-a' },
      { order: 'o', number: 4 },
      { id: 'n1', text: 'x' },
    ]);
  });

  test.each([
    [4, [{ order: 'o', number: 4 }], []],
    [3, [], ['rejected']],
  ])('an edit of a line whose number was guessed as %i is sent only if that was right', async (number, sent, left) => {
    const { client, heard, comeBack } = await depot(target);
    await client.mutate('AddLine', {}, { addLine: { order: 'o', number } });
    await client.mutate('Drop', { order: 'o', number });
    expect([statuses(await comeBack()), heard]).toEqual([left, sent]);
  });

  test('whatever names the temporary id of a mutation without @offline waits for its answer', async () => {
    const { client, heard, net, generated } = await depot(target);
    const id = generated.temporaryId();
    net.offline = false;
    const held = net.hold();
    const calls = [client.mutate('Send', {}, { send: { id } })];
    await settle();
    calls.push(client.mutate('EditNote', { id, text: 'x' }), client.mutate('Star', { id }));
    client.watch('Note', { id });
    await settle();
    expect(net.names()).toEqual(['Send']);
    held.open();
    await Promise.all(calls);
    expect(heard).toEqual([{ id: 'n2', text: 'x' }, { id: 'n2' }]);
    expect(JSON.stringify(net.requests)).not.toContain(id);
  });

  test('and is held if the app ends first', async () => {
    const { client, heard, net, generated, comeBack } = await depot(target);
    const id = generated.temporaryId();
    net.offline = false;
    net.hold();
    client.mutate('Send', {}, { send: { id } });
    await settle();
    client.mutate('EditNote', { id, text: 'x' });
    await settle();
    expect([statuses(await comeBack()), heard]).toEqual([['rejected'], []]);
  });

  test.each([true, false])(
    'a query for an id that the app has made waits for its creation (optimistic: %s)',
    async (shows) => {
      const { client, net } = await depot(target);
      const note = { id: 'made', text: 'hello' };
      const optimistic = shows ? { addNote: note } : undefined;
      await client.mutate('AddNote', note, optimistic);
      net.offline = false;
      const screen = client.watch('Note', { id: 'made' });
      expect((await client.query('Note', { id: 'made' })).data.note.text).toBe('hello');
      await settle();
      expect(screen.data.note.text).toBe('hello');
    },
  );

  test.each([true, false])('an edit behind its rejected creation is blocked (optimistic: %s)', async (shows) => {
    const { client, heard, comeBack } = await depot(target);
    const note = { id: 'made', text: '' };
    await client.mutate('AddNote', note, shows ? { addNote: note } : undefined);
    await client.mutate('EditNote', { id: 'made', text: 'x' });
    await client.mutate('EditNote', { id: 'other', text: 'y' });
    expect([statuses(await comeBack()), heard]).toEqual([['rejected', 'blocked'], [{ id: 'other', text: 'y' }]]);
  });

  test('an entity that is in the cache is not taken for a new one', async () => {
    const { client, net } = await depot(target);
    net.offline = false;
    await client.query('Me');
    net.hold();
    client.mutate('Post', {}, { post: { key: '7' } });
    await settle();
    await client.query('Note', { id: '7' });
    expect(net.names()).toEqual(['Me', 'Post', 'Note']);
  });

  test('userErrors keep an entry that has no optimistic data', async () => {
    const { client, comeBack } = await depot(target);
    await client.mutate('Comment');
    expect((await comeBack()).outbox.list()).toMatchObject([{ status: 'rejected', error: { message: 'Closed.' } }]);
  });

  test('a rejected creation holds nothing up once the app has made it again', async () => {
    const { client, heard, net } = await depot(target);
    net.offline = false;
    for (const text of ['', 'right'])
      await client.mutate('AddNote', { id: 'made', text }, { addNote: { id: 'made', text } });
    await client.mutate('EditNote', { id: 'made', text: 'x' });
    expect([statuses(client), heard]).toEqual([['rejected'], [{ id: 'made', text: 'x' }]]);
  });

  test('nor once a query has shown that the thing exists', async () => {
    const { client, heard, net, notes } = await depot(target);
    net.offline = false;
    await client.mutate('AddNote', { id: 'old', text: '' });
    await client.mutate('EditNote', { id: 'old', text: 'x' });
    notes.set('old', { id: 'old', text: 'there' });
    const screen = client.watch('Note', { id: 'old' });
    await settle(100);
    expect([statuses(client), heard, screen.last.stale]).toEqual([['rejected'], [{ id: 'old', text: 'x' }], false]);
  });

  test('a temporary id inside a text is held, and a temporary number as text is replaced', async () => {
    const { client, heard, comeBack, generated } = await depot(target);
    const [key, id] = [generated.temporaryId(), generated.temporaryId('Int')];
    await client.mutate('Post', {}, { post: { key } });
    await client.mutate('AddBox', {}, { addBox: { id } });
    await client.mutate('EditNote', { id: `Note:${key}`, text: 'x' });
    await client.mutate('EditNote', { id: 'n', text: String(id) });
    expect([statuses(await comeBack()), heard]).toEqual([['rejected'], [{ id: 'n', text: '41' }]]);
  });
});
