import { describe, expect, test } from 'vitest';
import { drive, OFFLINE_TARGETS } from '../support/drivers.ts';
import { settle } from '../support/world.ts';

describe.each(OFFLINE_TARGETS)('%s', (target) => {
  test('case 12: two live queries share a keyless object', async () => {
    const { client, net } = await drive(target, {
      schema: 'type Query { prefs: Prefs! } type Prefs { theme: String! locale: String! }',
      documents: 'query Look { prefs { theme } } query Lang { prefs { locale } }',
    });
    const [look, lang] = [client.watch('Look'), client.watch('Lang')];
    await settle();
    expect([look.data.prefs.theme, lang.data.prefs.locale]).toEqual([expect.any(String), expect.any(String)]);
    await Promise.all([client.query('Look'), client.query('Lang')]);
    expect(net.names()).toEqual(['Look', 'Lang']);
  });

  test('case 12: keyless list items are not merged by position, and their queries do not refetch for ever', async () => {
    const stops = [
      { town: 'A', minute: 1 },
      { town: 'B', minute: 2 },
    ];
    const { client, net } = await drive(target, {
      schema: 'type Query { stops: [Stop!]! } type Stop { town: String! minute: Int! }',
      documents: 'query Towns { stops { town } } query Times { stops { minute } } query Both { stops { town minute } }',
      resolvers: { Query: { stops: () => [...stops.reverse()] } },
    });
    await client.query('Towns');
    await client.query('Times');
    expect((await client.query('Both', {}, 'cache-only')).data ?? undefined).toBeUndefined();

    const [towns, times] = [client.watch('Towns'), client.watch('Times')];
    await settle(100);
    expect([towns.data.stops.length, times.data.stops.length]).toEqual([2, 2]);
    expect(net.requests.length).toBeLessThan(6);
  });

  test('case 13: a null argument is not a missing one, at any depth', async () => {
    const { client, net } = await drive(target, {
      schema: 'input By { owner: ID = "me" } type Query { jobs(owner: ID = "me", by: By): String! }',
      documents:
        'query Unowned { jobs(owner: null) } query Jobs($owner: ID, $inner: ID) { jobs(owner: $owner, by: { owner: $inner }) } query Mine { jobs }',
      resolvers: { Query: { jobs: (_parent, { owner, by }) => `${owner} ${by?.owner}` } },
    });
    const asks = [
      ['Mine'],
      ['Unowned'],
      ['Jobs', {}],
      ['Jobs', { owner: null }],
      ['Jobs', { inner: null }],
      ['Jobs', { owner: undefined }],
    ];
    for (let round = 0; round < 2; round++) {
      const answers = [];
      for (const ask of asks) answers.push((await client.query(...ask)).data.jobs);
      expect(answers).toEqual(['me undefined', 'null undefined', 'me me', 'null me', 'me null', 'me me']);
    }
    expect(net.requests).toHaveLength(5);
  });

  test("case 14: a null from one query's error does not replace another's data", async () => {
    let shop = () => ({ id: '1', name: 'Corner' });
    let refusal;
    const { client, net } = await drive(target, {
      schema: 'type Query { shop: Shop motd: String } type Shop { id: ID! name: String! rating: Float! }',
      documents: 'query Title { shop { id name } } query Score { motd shop { id rating } } query Motd { motd }',
      resolvers: ({ ApiError }) => {
        refusal = new ApiError('FORBIDDEN', 'No.');
        return { Query: { shop: () => shop(), motd: () => 'Hi' }, Shop: { rating: () => expect.unreachable() } };
      },
    });
    const title = client.watch('Title');
    await settle();
    expect(await client.query('Score')).toMatchObject({ data: { motd: 'Hi', shop: null }, error: expect.any(Error) });
    await settle();
    expect(title.data.shop.name).toBe('Corner');
    await client.query('Motd');
    await client.query('Score');
    expect(net.names()).toEqual(['Title', 'Score', 'Score']);

    shop = () => Promise.reject(refusal);
    await client.query('Score');
    await settle();
    expect(title.last).toMatchObject({ data: { shop: null }, error: expect.any(Error) });
    expect((await client.query('Title', {}, 'cache-only')).data ?? undefined).toBeUndefined();

    shop = () => null;
    await client.query('Score');
    expect((await client.query('Title', {}, 'cache-only')).data).toEqual({ shop: null });
  });

  test('case 18: evicting an entity removes only its wrapper, and a missing field removes nothing', async () => {
    const { client, net } = await drive(target, {
      schema: `type Query { shelf: [Slot!]! } type Slot { place: Int! jar: Jar! } type Jar { id: ID! grams: Int! label: String }
        type Mutation { smash(id: ID!): ID! }`,
      documents: `query Pantry { shelf { place jar { id grams } } } query Labels { shelf { jar { label } } }
        mutation Smash { smash(id: "2") }`,
      resolvers: {
        Query: { shelf: () => [1, 2, 3].map((place) => ({ place, jar: { id: place, grams: 5 } })) },
        Mutation: { smash: () => '2' },
      },
      client: { updaters: { smash: (cache, id) => cache.evict({ __typename: 'Jar', id }) } },
    });
    const pantry = client.watch('Pantry');
    await settle();
    await client.mutate('Smash');
    await settle();
    expect(pantry.data.shelf.map(({ place }) => place)).toEqual([1, 3]);
    expect((await client.query('Labels', {}, 'cache-only')).data ?? undefined).toBeUndefined();
    expect(net.names()).toEqual(['Pantry', 'Smash']);
  });

  test('a screen fetches once each time that its data loses a field', async () => {
    let id = 0;
    const { client, net } = await drive(target, {
      schema: `type Query { desk: Desk! } type Desk { id: ID! clerk: Clerk! } type Clerk { id: ID! name: String! }
        type Mutation { relieve: Desk! }`,
      documents: 'query Desk { desk { clerk { name } } } mutation Relieve { relieve { clerk { id } } }',
      resolvers: {
        Query: { desk: () => ({ id: 1, clerk: { id, name: `c${id}` } }) },
        Mutation: { relieve: () => ({ id: 1, clerk: { id: ++id } }) },
      },
    });
    const desk = client.watch('Desk');
    await settle();
    for (const name of ['c1', 'c2']) {
      await client.mutate('Relieve');
      await settle();
      expect(desk.data.desk.clerk.name).toBe(name);
    }
    expect(net.requests).toHaveLength(5);
  });

  test('a keyless object or list that leads back to its own entity keeps the fields of both selections', async () => {
    const team = () => ({ id: '1', lead: { since: 1, rank: 2, team }, seats: [{ since: 3, rank: 4, team }] });
    const { client } = await drive(target, {
      schema: `type Query { team: Team! } type Team { id: ID! lead: Seat! seats: [Seat!]! }
        type Seat { since: Int! rank: Int! team: Team! }`,
      documents:
        'query Team { team { lead { since team { lead { rank } } } seats { since team { seats { rank } } } } }',
      resolvers: { Query: { team }, Seat: { team } },
    });
    for (const policy of ['network-only', 'cache-only']) {
      expect((await client.query('Team', {}, policy)).data?.team).toMatchObject({
        lead: { since: 1, team: { lead: { rank: 2 } } },
        seats: [{ since: 3, team: { seats: [{ rank: 4 }] } }],
      });
    }
  });

  test('two aliases of one field, with other arguments, stay apart', async () => {
    const { client } = await drive(target, {
      schema:
        'type Query { shop: Shop! } type Shop { id: ID! shelf(n: Int!): Shelf! } type Shelf { n: Int! size: Int! }',
      documents: 'query Shop { shop { top: shelf(n: 1) { n } shelf(n: 2) { n size } } }',
      resolvers: { Shop: { shelf: (_shop, { n }) => ({ n, size: 5 }) } },
    });
    await client.query('Shop');
    expect((await client.query('Shop', {}, 'cache-only')).data.shop).toMatchObject({
      top: { n: 1 },
      shelf: { n: 2, size: 5 },
    });
  });

  test('@identity keys an entity, or embeds it', async () => {
    const { client } = await drive(target, {
      schema: `type Seat @identity(fields: ["row", "place"]) { row: Int! place: Int! free: Boolean! }
        type Tag @identity(fields: []) { id: ID! label: String! }
        type Query { seats: [Seat!]! tags: [Tag!]! } type Mutation { book: Seat! }`,
      documents: 'query Hall { seats { free } tags { id label } } mutation Book { book { free } }',
      resolvers: {
        Query: {
          seats: () => [1, 2].map((place) => ({ row: 1, place, free: true })),
          tags: () => [...'ab'].map((label) => ({ id: 1, label })),
        },
        Mutation: { book: () => ({ row: 1, place: 2, free: false }) },
      },
    });
    await client.query('Hall');
    await client.mutate('Book');
    expect((await client.query('Hall')).data).toMatchObject({
      seats: [{ free: true }, { free: false }],
      tags: [{ label: 'a' }, { label: 'b' }],
    });
  });

  test('a slow, older response does not overwrite a newer one', async () => {
    let version = 0;
    const note = () => ({ id: '1', title: `t${++version}`, body: `b${version}` });
    const { client, net } = await drive(target, {
      schema:
        'type Query { note: Note! } type Note { id: ID! title: String! body: String! } type Mutation { edit: Note! }',
      documents: 'query Whole { note { title body } } query Title { note { title } } mutation Edit { edit { title } }',
      resolvers: { Query: { note }, Mutation: { edit: note } },
    });
    for (const newer of [() => client.query('Title', {}, 'network-only'), () => client.mutate('Edit')]) {
      const held = net.hold();
      const slow = client.query('Whole', {}, 'network-only');
      await settle();
      await newer();
      held.open();
      await slow;
      expect((await client.query('Whole')).data.note).toMatchObject({ title: `t${version}`, body: `b${version - 1}` });
    }
  });

  test('an enum value or a union member that the server added later does not crash an old app', async () => {
    const { start } = await drive(target, {
      schema:
        'enum Mood { GLAD } type Cat { id: ID! mood: Mood! } type Dog { id: ID! } union Pet = Cat | Dog type Query { pets: [Pet!]! }',
      documents: 'query Pets { pets { ... on Cat { mood } } }',
    });
    const pets = [{ __typename: 'Cat', id: '1', mood: 'SMUG' }, { __typename: 'Ferret' }];
    const client = start({ fetch: async () => Response.json({ data: { pets } }) });
    for (const policy of ['network-only', 'cache-only']) {
      const { data, error } = await client.query('Pets', {}, policy);
      expect({ error, first: data.pets[0], count: data.pets.length }).toEqual({
        error: undefined,
        first: pets[0],
        count: 2,
      });
    }
  });

  test('a scalar with a codec is an instance in results, variables and the cache, and JSON on the wire and on disk', async () => {
    const { client, net, start } = await drive(target, {
      schema: `scalar Day input Plan { days: [Day!]! } type Trip { id: ID! days: [Day!]! }
        type Query { trip(from: Day): Trip! } type Mutation { plan(plan: Plan!): Trip! @offline }`,
      documents:
        'query Trip($from: Day) { trip(from: $from) { days } } mutation Plan($plan: Plan!) { plan(plan: $plan) { days } }',
      resolvers: { Query: { trip: (_parent, { from }) => ({ id: '1', days: [from] }) } },
      files: {
        'day.ts':
          'export const day = { parse: (text: string) => new Date(text), serialize: (date: Date) => date.toISOString().slice(0, 10) };',
      },
      config: { scalars: { Day: { type: 'Date', codec: './day#day' } } },
    });
    const [from, to] = [new Date('2030-01-02'), new Date('2030-03-04')];
    expect((await client.query('Trip', { from })).data.trip.days).toEqual([from]);
    net.offline = true;
    await client.mutate('Plan', { plan: { days: [to] } }, { plan: { __typename: 'Trip', id: '1', days: [to] } });
    await client.close();
    const second = start();
    expect((await second.query('Trip', { from })).data.trip.days).toEqual([to]);
    expect([net.requests[0].variables, second.outbox.list()[0].variables]).toEqual([
      { from: '2030-01-02' },
      { plan: { days: ['2030-03-04'] } },
    ]);
  });
});
