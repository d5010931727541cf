import { describe, expect, test } from 'vitest';
import { CLIENTS, everyday } from '../support/everyday.tsx';
import { settle } from '../support/world.ts';

const schemaWith = (directives) => `type Seed { id: ID! name: String! watered: Int! }
  type Sown { seed: Seed errors: [String!]! }
  type Query { seeds: [Seed!]! ${directives ? '@lists seed(id: ID!): Seed @finds' : ''} }
  type Mutation {
    sow(name: String!): Sown! @offline ${directives ? '@creates(at: "seed", refusal: "errors", with: { watered: 0 })' : ''}
    water(id: ID!): Seed! @offline
    ${directives ? 'rename(id: ID!, name: String!): Seed! @offline @updates' : ''}
  }`;
const documents = `query Seeds { seeds { id name } }
  mutation Sow($name: String!) { sow(name: $name) { seed { id name } errors } }
  mutation Water($id: ID!) { water(id: $id) { id watered } }`;

async function garden(target, isDeclared) {
  const state = { seeds: [], banned: ['weed'] };
  const find = (id) => state.seeds.find((seed) => seed.id === id);
  const made = await everyday(target, {
    schema: schemaWith(isDeclared),
    documents:
      documents +
      (isDeclared ? 'mutation Rename($id: ID!, $name: String!) { rename(id: $id, name: $name) { id name } }' : ''),
    resolvers: ({ ApiError }) => ({
      Query: { seeds: () => state.seeds, ...(isDeclared && { seed: (_parent, { id }) => find(id) }) },
      Mutation: {
        sow(_parent, { name }) {
          if (state.banned.includes(name)) return { seed: null, errors: [`No ${name}.`] };
          return {
            seed: state.seeds[state.seeds.push({ id: `s${state.seeds.length}`, name, watered: 0 }) - 1],
            errors: [],
          };
        },
        water: (_parent, { id }) => Object.assign(find(id), { watered: find(id).watered + 1 }),
        ...(isDeclared && {
          rename(_parent, { id, name }) {
            if (state.banned.includes(name)) throw new ApiError('BAD_REQUEST', 'Not that.');
            return Object.assign(find(id), { name });
          },
        }),
      },
    }),
  });
  const expecting = (name) =>
    isDeclared ? {} : { optimistic: { sow: { seed: { id: made.g.temporaryId(), name }, errors: [] } } };
  return { ...made, state, expecting };
}

describe.each(CLIENTS)('%s', (target) => {
  test('a refusal in the data has an error, and only a mutation has outcomes', async () => {
    const { g, client, mutate, expecting } = await garden(target, false);
    const heard = [];
    g.onOutcome(client, g.SowDocument, (outcome) => heard.push(outcome));
    await mutate('Sow', { name: 'weed' }, expecting('weed'));
    await settle();
    expect(heard).toMatchObject([{ status: 'rejected', error: { kind: 'graphql', message: expect.any(String) } }]);
    expect(() => g.onOutcome(client, g.SeedsDocument, () => {})).toThrow('onOutcome takes a mutation');
  });

  test('an entry of a closed client cannot be edited', async () => {
    const { g, client, mutate, outbox, close, expecting } = await garden(target, false);
    await mutate('Sow', { name: 'weed' }, expecting('weed'));
    const [{ id }] = outbox.list();
    await close({ forget: true });
    expect(await g.editEntry(client, id, g.SowDocument, { name: 'pea' })).toBe(false);
  });

  test('a queued mutation gives its answer and its real id, even after a restart', async () => {
    const { g, net, start, mutate, close, expecting } = await garden(target, false);
    net.offline = true;
    const settings = expecting('pea');
    const { entryId } = await mutate('Sow', { name: 'pea' }, settings);
    await mutate('Water', { id: settings.optimistic.sow.seed.id });
    await close();

    net.offline = false;
    const { client, mutate: again } = start();
    const heard = [];
    const stop = g.onOutcome(client, g.SowDocument, (outcome) => heard.push(outcome));
    await settle(60);
    expect(entryId).toEqual(expect.any(String));
    expect(heard).toMatchObject([
      {
        entryId,
        status: 'accepted',
        variables: { name: 'pea' },
        data: { sow: { seed: { id: 's0' } } },
        error: undefined,
      },
    ]);
    expect(heard[0].ids).toEqual({ [settings.optimistic.sow.seed.id]: 's0' });

    stop();
    await again('Sow', { name: 'bean' });
    expect(heard).toHaveLength(1);
  });

  test("a listener that throws is reported, and holds up neither the queue nor another's", async () => {
    const { g, client, mutate, problems, state } = await garden(target, false);
    const heard = [];
    g.onOutcome(client, g.SowDocument, () => expect.unreachable());
    g.onOutcome(client, g.SowDocument, ({ status }) => heard.push(status));
    await Promise.all([mutate('Sow', { name: 'pea' }), mutate('Sow', { name: 'bean' })]);
    expect(heard).toEqual(['accepted', 'accepted']);
    expect(problems.map(({ kind }) => kind)).toEqual(['callback', 'callback']);
    expect(state.seeds).toHaveLength(2);
  });

  test.each([
    ['optimistic data', false],
    ['@creates', true],
  ])('a rejected creation with %s is edited, and what it has blocked goes on', async (_, isDeclared) => {
    const { g, net, state, start, expecting, ...first } = await garden(target, isDeclared);
    const screen = first.watch('Seeds');
    await settle();
    net.offline = true;
    const settings = expecting('weed');
    const { entryId } = await first.mutate('Sow', { name: 'weed' }, settings);
    const id = settings.optimistic?.sow.seed.id ?? screen.data.seeds[0].id;
    await first.mutate('Water', { id });
    const heard = [];
    g.onOutcome(first.client, g.SowDocument, (outcome) => heard.push(outcome));
    net.offline = false;
    await first.outbox.retry();
    await settle(60);
    expect(first.outbox.list().map(({ status }) => status)).toEqual(['rejected', 'blocked']);
    expect(heard).toMatchObject([{ status: 'rejected', data: { sow: { errors: ['No weed.'] } } }]);

    await expect(g.editEntry(first.client, entryId, g.WaterDocument, { id })).rejects.toThrow('is a Sow');
    net.offline = true;
    expect(await g.editEntry(first.client, entryId, g.SowDocument, { name: 'reed' }, expecting('reed'))).toBe(true);
    expect(await g.editEntry(first.client, entryId, g.SowDocument, { name: 'no' })).toBe(false);
    if (isDeclared) expect(screen.data.seeds).toMatchObject([{ id, name: 'reed' }]);
    await first.close();

    net.offline = false;
    const { outbox } = start();
    await settle(80);
    expect(outbox.list()).toEqual([]);
    expect(state.seeds).toEqual([{ id: 's0', name: 'reed', watered: 1 }]);
    expect(JSON.stringify(net.requests.map(({ variables }) => variables))).not.toContain(id);
  });

  test('an edited update keeps its base, so it still overwrites nobody', async () => {
    const { g, client, state, watch, mutate, outbox } = await garden(target, true);
    state.seeds.push({ id: 's0', name: 'pea', watered: 0 });
    watch('Seeds');
    await settle();
    await mutate('Rename', { id: 's0', name: 'weed' });
    state.seeds[0].name = 'theirs';
    await g.refetch(client, g.SeedsDocument);

    const [{ id }] = outbox.list();
    await g.editEntry(client, id, g.RenameDocument, { id: 's0', name: 'mine' });
    await settle(60);
    expect(outbox.list()).toMatchObject([{ conflict: { name: { base: 'pea', mine: 'mine', theirs: 'theirs' } } }]);
    await g.retryAll(client);
    expect(await g.editEntry(client, id, g.RenameDocument, { id: 's0', name: 'again' })).toBe(false);
    await settle();
    expect(state.seeds[0].name).toBe('theirs');
  });

  test('retryAll sends every rejected entry again, in order', async () => {
    const { g, client, state, mutate, outbox } = await garden(target, true);
    state.banned = ['a', 'b', 'c'];
    for (const name of state.banned) await mutate('Sow', { name });
    expect(outbox.list()).toHaveLength(3);
    state.banned = ['b'];
    await g.retryAll(client);
    await settle(80);
    expect(state.seeds.map(({ name }) => name)).toEqual(['a', 'c']);
    expect(outbox.list()).toMatchObject([{ status: 'rejected', variables: { name: 'b' } }]);
  });
});
