import '../support/dom.ts';
import { act, cleanup, renderHook } from '@testing-library/react';
import { build } from 'esbuild';
import { Provider } from 'urql';
import { afterEach, expect, onTestFinished, test } from 'vitest';
import { project } from '../support/sandbox.ts';
import { settle, world } from '../support/world.ts';

afterEach(cleanup);

const schema = `type Lamp { id: ID! name: String! maker: Maker! } type Maker { id: ID! town: String! }
  type Query { lamp(id: ID!): Lamp! count: Int! }
  type Mutation { rename(id: ID!, name: String!): Lamp! reset: Int! } type Subscription { lit(room: ID!): Int! }`;
const documents = `query Lamp($id: ID!) { lamp(id: $id) { id name } } query Count { count }
  mutation Rename($id: ID!, $name: String!) { rename(id: $id, name: $name) { id name } } mutation Reset { reset }
  subscription Lit($room: ID!) { lit(room: $room) }
  fragment Card on Lamp { name maker { ...Town } } fragment Town on Maker { town }`;
const resolvers = {
  Query: { lamp: (_parent, { id }) => ({ id, name: `Lamp ${id}` }), count: () => 3 },
  Mutation: { rename: (_parent, args) => args, reset: () => 0 },
  Subscription: { lit: { subscribe: (_parent, { room }, { pubsub }) => pubsub.subscribe(room) } },
};

async function start(target, config) {
  const made = await world(target, {
    schema,
    documents,
    resolvers,
    config: { hooks: true, fragmentMasking: true, ...config },
  });
  const g = { ...made.generated, ...(target === 'mobile' && (await made.box.import('mobile/react.ts'))) };
  const client = g.createClient(made.base);
  onTestFinished(() => (target === 'web' ? g.closeClient(client) : client.close()));
  const wrapper = ({ children }) =>
    target === 'web' ? (
      <Provider value={client}>{children}</Provider>
    ) : (
      <g.ClientProvider client={client}>{children}</g.ClientProvider>
    );
  async function mount(hook) {
    const { result } = renderHook(hook, { wrapper });
    await act(() => settle());
    return result;
  }
  const light = (lit) => act(() => made.app.graphql.pubsub.publish({ topic: 'hall', payload: { lit } }) || settle());
  return { ...made, g, mount, light };
}

test("on the web, each hook takes and gives what urql's does", async () => {
  const { g, mount, light, net } = await start('web');
  const hooks = await mount(() => ({
    lamp: g.useLampQuery({ variables: { id: '1' } })[0],
    count: g.useCountQuery()[0],
    paused: g.useLampQuery({ variables: { id: '2' }, pause: true })[0],
    rename: g.useRenameMutation()[1],
    lit: g.useLitSubscription({ variables: { room: 'hall' } }, (all = [], { lit }) => [...all, lit])[0],
  }));
  expect(hooks.current).toMatchObject({ lamp: { data: { lamp: { name: 'Lamp 1' } } }, count: { data: { count: 3 } } });
  expect(net.names().sort()).toEqual(['Count', 'Lamp', 'Lit']);

  await act(() => hooks.current.rename({ id: '1', name: 'Torch' }).then(() => settle()));
  expect(hooks.current.lamp.data.lamp.name).toBe('Torch');
  await light(1);
  await light(2);
  expect(hooks.current.lit.data).toEqual([1, 2]);
});

test('on mobile, each hook takes its variables among its options', async () => {
  const { g, mount, light, net } = await start('mobile');
  const hooks = await mount(() => ({
    lamp: g.useLampQuery({ variables: { id: '1' } }),
    count: g.useCountQuery(),
    skipped: g.useLampQuery({ variables: { id: '2' }, skip: true }),
    rename: g.useRenameMutation(),
    reset: g.useResetMutation(),
    lit: g.useLitSubscription({ variables: { room: 'hall' } }),
  }));
  expect(hooks.current).toMatchObject({ lamp: { data: { lamp: { name: 'Lamp 1' } } }, count: { data: { count: 3 } } });

  const [rename] = hooks.current.rename;
  const held = net.hold();
  await act(async () => {
    void rename({ variables: { id: '1', name: 'Torch' }, optimistic: { rename: { id: '1', name: 'Soon' } } });
    await settle();
  });
  expect([hooks.current.lamp.data.lamp.name, hooks.current.rename[1].loading]).toEqual(['Soon', true]);
  await act(() => held.open() || settle());
  expect(hooks.current.lamp.data.lamp.name).toBe('Torch');
  expect(hooks.current.rename[0]).toBe(rename);
  expect((await act(() => hooks.current.reset[0]())).data).toEqual({ reset: 0 });

  await light(1);
  expect(hooks.current.lit.data).toEqual({ lit: 1 });
  expect(net.names().sort()).toEqual(['Count', 'Lamp', 'Lit', 'Rename', 'Reset']);
});

test('a hook demands the variables that its operation requires', async () => {
  const box = project(schema, documents);
  for (const target of ['web', 'mobile']) await box.generate(target, { hooks: true });
  const wrong = [
    ...['web', 'mobile'].flatMap((g) => [
      `${g}.useLampQuery()`,
      `${g}.useLampQuery({})`,
      `${g}.useLampQuery({ variables: { id: 1 } })`,
      `${g}.useCountQuery({ variables: { id: '1' } })`,
      `${g}.useLitSubscription()`,
    ]),
    "web.useRenameMutation()[1]({ id: '1' })",
    'mobile.useRenameMutation()[0]()',
    "mobile.useRenameMutation()[0]({ variables: { id: '1', name: 'a' }, optimistic: { rename: { name: 1 } } })",
    'mobile.useCountQuery({ pollInterval: 5 })',
  ];
  expect(
    await box.typecheck(`import * as mobile from './mobile/react.ts';
    import * as web from './web/index.ts';
    const [{ data }] = web.useLampQuery({ variables: { id: '1' }, requestPolicy: 'cache-only' });
    exact<typeof data, web.LampQuery | undefined>();
    const [lit] = web.useLitSubscription({ variables: { room: 'a' } }, (all: number[] = [], { lit }) => [...all, lit]);
    exact<typeof lit.data, number[] | undefined>();
    const count = mobile.useCountQuery({ fetchPolicy: 'cache-only' });
    exact<typeof count.data, { count: number } | undefined>();
    void mobile.useResetMutation()[0]();
    ${wrong.map((call) => `// @ts-expect-error\n${call};`).join('\n')}`),
  ).toBe('');
});

test('a bundle has only the hooks that it imports, and their operations', async () => {
  const box = await project(schema, documents).generate('web', { hooks: true });
  const stdin = { contents: "export { useCountQuery } from './web/index.ts';", resolveDir: box.dir };
  const { outputFiles } = await build({ stdin, bundle: true, write: false, format: 'esm', packages: 'external' });
  expect(outputFiles[0].text).toContain('query Count');
  expect(outputFiles[0].text).not.toMatch(/Lamp|Rename|makeFragmentData/);
});

test.each([
  ['web', {}],
  ['web', { liveFragments: true }],
  ['mobile', {}],
])("makeFragmentData makes a component's prop from plain data, on %s with %j", async (target, config) => {
  const { g, box } = await start(target, config);
  const card = g.makeFragmentData({ name: 'Torch', maker: { town: 'Ghent' } }, g.CardFragmentDoc);
  const { result } = renderHook(() => g.useFragment(g.TownFragmentDoc, g.useFragment(g.CardFragmentDoc, card).maker));
  expect(result.current).toEqual({ town: 'Ghent' });
  expect(
    await box.typecheck(`import { CardFragmentDoc, type FragmentType, makeFragmentData, TownFragmentDoc } from './${target}/index.ts';
    const maker = makeFragmentData({ town: 'Ghent' }, TownFragmentDoc);
    const card = makeFragmentData({ name: 'Torch', maker }, CardFragmentDoc);
    exact<typeof card, FragmentType<typeof CardFragmentDoc>>();
    makeFragmentData({ id: '1', name: 'Torch', maker: { id: '2', town: 'Ghent' } }, CardFragmentDoc);
    // @ts-expect-error
    makeFragmentData({ maker }, CardFragmentDoc);`),
  ).toBe('');
});
