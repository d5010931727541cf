import { describe, expect, test } from 'vitest';
import { drive, OFFLINE_TARGETS } from '../support/drivers.ts';
import { settle } from '../support/world.ts';

describe.each(OFFLINE_TARGETS)('%s', (target) => {
  test('case 15: layers are kept by call, not by variables', async () => {
    const { client, net } = await drive(target, {
      schema:
        'type Query { lamp: Lamp } type Lamp { id: ID! on: Boolean! } type Mutation { turn(on: Boolean!): Lamp! @offline }',
      documents: 'query Lamp { lamp { id on } } mutation Turn($on: Boolean!) { turn(on: $on) { id on } }',
      resolvers: { Query: { lamp: () => ({ id: '1', on: false }) } },
    });
    const lamp = client.watch('Lamp');
    await settle();
    net.offline = true;
    for (const on of [true, false, true]) {
      expect((await client.mutate('Turn', { on }, { turn: { __typename: 'Lamp', id: '1', on } })).queued).toBe(true);
      expect(lamp.data.lamp.on).toBe(on);
    }
    expect(client.outbox.list()).toHaveLength(3);
  });

  test('case 16: settling one mutation neither keeps nor drops the guess of another', async () => {
    const { client, net, start } = await drive(target, {
      schema: 'type Query { tags: [String!]! } type Mutation { addTag(name: String!): String! }',
      documents: 'query Tags { tags } mutation Tag($name: String!) { addTag(name: $name) }',
      resolvers: {
        Query: { tags: () => [] },
        Mutation: { addTag: (_parent, { name }) => (name === 'b' ? name : null) },
      },
      client: {
        updaters: { addTag: (cache, name) => cache.update('Tags', {}, ({ tags }) => ({ tags: [...tags, name] })) },
      },
    });
    const tags = client.watch('Tags');
    await settle();
    const holds = [...'abc'].map((name) => {
      const held = net.hold();
      client.mutate('Tag', { name }, { addTag: name });
      return held;
    });
    await settle();
    expect((await start().query('Tags', {}, 'cache-only')).data).toEqual({ tags: [] });

    const from = tags.results.length - 1;
    for (const held of holds) await settle(held.open());
    expect(tags.results.slice(from).map(({ data }) => data.tags.join(''))).toEqual(['abc', 'bc', 'b']);
  });

  test('case 17: what was removed optimistically comes back whole, also after a collection', async () => {
    const songs = ['1', '2', '3'].map((id) => ({ __typename: 'Song', id, title: `Song ${id}` }));
    const { client, net } = await drive(target, {
      schema:
        'type Query { songs: [Song!]! } type Song { id: ID! title: String! } type Mutation { drop(id: ID!): ID! }',
      documents: 'query Playlist { songs { id title } } mutation Drop { drop(id: "2") }',
      resolvers: { Query: { songs: () => songs }, Mutation: { drop: () => null } },
      client: { updaters: { drop: (cache, id) => cache.evict({ __typename: 'Song', id }) } },
    });
    const playlist = client.watch('Playlist');
    await settle();
    const held = net.hold();
    client.mutate('Drop', {}, { drop: '2' });
    await settle();
    await client.gc();
    expect(playlist.data.songs.map(({ id }) => id)).toEqual(['1', '3']);
    await settle(held.open());
    expect(playlist.data).toEqual({ songs });
    expect(net.names()).toEqual(['Playlist', 'Drop']);
  });

  test('a screen that only a guess has made whole fetches its data when that is rolled back', async () => {
    const { client, net } = await drive(target, {
      schema:
        'type Query { note: Note! } type Note { id: ID! title: String! body: String! } type Mutation { edit: Note! }',
      documents: 'query Whole { note { title body } } query Title { note { title } } mutation Edit { edit { body } }',
      resolvers: { Query: { note: () => ({ id: '1', body: 'real' }) }, Mutation: { edit: () => expect.unreachable() } },
    });
    await client.query('Title');
    const held = net.hold();
    client.mutate('Edit', {}, { edit: { __typename: 'Note', id: '1', body: 'guess' } });
    await settle();
    const whole = client.watch('Whole');
    await settle(held.open());
    expect(whole.results.map(({ data }) => data.note.body)).toEqual(['guess', 'real']);
  });
});
