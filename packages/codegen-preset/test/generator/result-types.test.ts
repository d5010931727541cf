import { expect, test } from 'vitest';
import { project } from '../support/sandbox.ts';
import { serve } from '../support/serve.ts';

/** Checks `usage` against both clients, whose exports it has as `g`. */
async function expectTypes(schema, documents, usage, config = {}) {
  const box = project(schema, documents);
  for (const target of ['web', 'mobile']) {
    await box.generate(target, { ...config, out: `${target}/generated` });
    box.write({
      [`${target}/all.ts`]: ['index', target === 'web' ? 'graphql' : 'react']
        .map((name) => `export * from './generated/${name}.ts';`)
        .join(''),
      [`${target}/usage.ts`]: `import * as g from './all.ts';\n${usage}`,
    });
  }
  expect(await box.typecheck('export {};')).toBe('');
  return box;
}

const BOATS = 'type Query { boat: Boat! } type Boat { id: ID! draft: Float! crew: Int! }';

test.each(['...Specs @include(if: $more)', '...Specs @skip(if: $more)', '... @include(if: $more) { ...Specs }'])(
  'case 1: a conditional spread stays in the type: %s',
  async (spread) => {
    const documents = `
    query Dock($more: Boolean!) { boat { ...Card } }
    fragment Card on Boat { id ${spread} }
    fragment Specs on Boat { draft crew }`;
    await expectTypes(
      BOATS,
      documents,
      `exact<g.DockQuery['boat'], { id: string; draft?: number; crew?: number }>();`,
      {
        fragmentMasking: false,
      },
    );
    await expectTypes(
      BOATS,
      documents,
      `exact<g.CardFragment, { id: string; ' $fragments': { Specs?: true } }>();
    declare const dock: g.DockQuery;
    const card = g.useFragment(g.CardFragmentDoc, dock.boat);
    // @ts-expect-error: hidden by the mask
    card.draft;
    const specs = g.useFragment(g.SpecsFragmentDoc, card);
    exact<typeof specs.draft, number | undefined>();
    // @ts-expect-error: Specs was not spread here
    g.useFragment(g.SpecsFragmentDoc, dock.boat);`,
    );
  },
);

test('a field is optional only where its conditions can leave it out', async () => {
  await expectTypes(
    BOATS,
    `query Only($a: Boolean!) { boat @include(if: $a) { crew } }
    query Both($a: Boolean!) { boat @include(if: $a) { crew } boat { draft } }
    query Either($a: Boolean!, $b: Boolean!) { boat @include(if: $a) { crew draft } boat @skip(if: $b) { crew } }
    query Fixed { boat { crew @include(if: true) draft @skip(if: true) } }`,
    `exact<g.OnlyQuery, { boat?: { crew: number } }>();
    exact<g.BothQuery, { boat: { crew?: number; draft: number } }>();
    exact<g.EitherQuery, { boat?: { crew: number; draft?: number } }>();
    exact<g.FixedQuery, { boat: { crew: number } }>();`,
  );
});

test('case 2: a narrower interface applies only to its own types, in the types and in both caches', async () => {
  const box = await expectTypes(
    `interface Asset { id: ID! }
    interface Priced implements Asset { id: ID! cents: Int! }
    type Lamp implements Priced & Asset { id: ID! cents: Int! }
    type Memo implements Asset { id: ID! }
    type Query { assets: [Asset!]! }`,
    'query Stock { assets { __typename id ... on Priced { cents } } }',
    `exact<g.StockQuery['assets'][number], { __typename: 'Lamp'; id: string; cents: number } | { __typename: 'Memo'; id: string }>();`,
  );
  const assets = [
    { __typename: 'Lamp', id: '1', cents: 5 },
    { __typename: 'Memo', id: '2' },
  ];
  const { url } = await serve(await box.load('server'), { services: { app: { Query: { assets: () => assets } } } });

  const mobile = await box.import('mobile/generated/index.ts');
  const phone = mobile.createClient({ url });
  await phone.query(mobile.StockDocument);
  expect(phone.cache.readQuery(mobile.StockDocument)).toEqual({ assets });

  const web = await box.import('web/generated/index.ts');
  const browser = web.createClient({ url });
  await browser.query(web.StockDocument, {});
  expect(browser.readQuery(web.StockDocument, {}).data).toEqual({ assets });
});

test('case 3: a union is discriminated by its members', async () => {
  await expectTypes(
    'type Cash { cents: Int! } type Voucher { code: String! } union Tender = Cash | Voucher type Query { tender: Tender! }',
    `query Till { bare: tender { __typename } full: tender { __typename ...V } }
    fragment V on Tender { ... on Voucher { code } }`,
    `exact<g.TillQuery['bare'], { __typename: 'Cash' | 'Voucher' }>();
    exact<g.TillQuery['full'], { __typename: 'Cash' } | { __typename: 'Voucher'; code: string }>();`,
    { fragmentMasking: false },
  );
});

test.each(['...Towns ...Times', '...Times ...Towns'])(
  'case 4: two selections of one list merge: %s',
  async (spreads) => {
    await expectTypes(
      'type Query { stops: [Stop!]! } type Stop { town: String! minute: Int! }',
      `query Route { ${spreads} } fragment Towns on Query { stops { town } } fragment Times on Query { stops { minute } }`,
      `exact<g.RouteQuery, { stops: Array<{ town: string; minute: number }> }>();`,
      { fragmentMasking: false },
    );
  },
);

test('custom roots, extensions, aliases, lists of lists, scalars and recursive inputs', async () => {
  await expectTypes(
    `schema { query: Read mutation: Write }
    scalar Day scalar Blob
    enum Mood { GLAD SAD @deprecated }
    input Where { not: Where all: [Where!] day: Day moods: [Mood]! }
    type Read { grid(where: Where): [[Int!]]! }
    extend type Read { day: Day! blob: Blob moods: [Mood] }
    type Write { touch: Boolean }`,
    `query Grid($where: Where) { cells: grid(where: $where) day blob moods __typename }
    mutation Touch { touch }`,
    `exact<g.GridQuery, { __typename: 'Read'; cells: (number[] | null)[]; day: Date; blob: unknown; moods: ('GLAD' | 'SAD' | null)[] | null }>();
    exact<g.TouchMutation, { touch: boolean | null }>();
    exact<g.ResultOf<typeof g.TouchDocument>, g.TouchMutation>();
    exact<g.VariablesOf<typeof g.GridDocument>, g.GridQueryVariables>();
    export const deep: g.GridQueryVariables = { where: { moods: [null], not: { moods: [g.Mood.GLAD], day: '2030-01-01', all: null } } };
    // @ts-expect-error: a non-null field cannot be null
    export const wrong: g.Where = { moods: null };`,
    { scalars: { Day: { input: 'string', output: 'Date' } } },
  );
});

test('a component sees only its own fragment, and takes only an object that it was spread on', async () => {
  await expectTypes(
    BOATS,
    'query Dock { boat { id ...Specs } plain: boat { draft crew } } fragment Specs on Boat { draft crew }',
    `declare const dock: g.DockQuery;
    // @ts-expect-error: masked
    dock.boat.crew;
    const ref: g.FragmentType<typeof g.SpecsFragmentDoc> = dock.boat;
    const specs = g.useFragment(g.SpecsFragmentDoc, ref);
    exact<typeof specs, { draft: number; crew: number }>();
    // @ts-expect-error: the right fields, but not the fragment
    export const other: typeof ref = dock.plain;`,
  );
});

test('output grows with the input, not with the product of nested abstract types and fragments', async () => {
  const members = Array.from({ length: 10 }, (_, i) => `T${i}`);
  const sizeAt = async (depth) => {
    const levels = Array.from(
      { length: depth },
      (_, level) => `fragment L${level} on Node {
        ${members.map((member) => `... on ${member} { only${member} }`).join(' ')}
        left { ...L${level + 1} } right { ...L${level + 1} } }`,
    );
    const box = project(
      `type Query { root: Node } interface Node { id: ID! left: Node right: Node }
      ${members.map((name) => `type ${name} implements Node { id: ID! left: Node right: Node only${name}: Int }`).join(' ')}`,
      `query Tree { root { ...L0 } } ${levels.join('\n')} fragment L${depth} on Node { id }`,
    );
    await box.generate('mobile', { fragmentMasking: false });
    return Object.values(box.tree('mobile/fragments')).join('').length;
  };
  expect((await sizeAt(24)) / (await sizeAt(12))).toBeLessThan(2.5);
});

test('an alias of __typename is only on the members that select it', async () => {
  await expectTypes(
    'type Cash { cents: Int! } type Voucher { code: String! } union Tender = Cash | Voucher type Query { tender: Tender! }',
    'query Till { a: tender { ... on Cash { kind: __typename } } b: tender { ... on Voucher { kind: __typename } } }',
    `exact<g.TillQuery['a'], { __typename: 'Cash'; kind: 'Cash' } | { __typename: 'Voucher' }>();
    exact<g.TillQuery['b'], { __typename: 'Cash' } | { __typename: 'Voucher'; kind: 'Voucher' }>();`,
  );
});
