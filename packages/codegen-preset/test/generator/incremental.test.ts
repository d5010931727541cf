import { expect, test } from 'vitest';
import { Generator } from '../../src/generator.ts';
import { seeded } from '../support/random.ts';
import { project } from '../support/sandbox.ts';

const letters = [...'abcdefghijklmn'];
const SCHEMA = `type Query { user: User things: [Thing] } union Thing = User | Box type Box { id: Int! size: Int }
  type User { id: ID! friend: User friends(first: Int): [User] ${letters.map((name) => `${name}: Int`).join(' ')} }`;

/** Each definition's versions. They differ in spreads, keys, connections, shared shapes and names that clash. */
const VERSIONS = [
  [
    'fragment Leaf on User { a }',
    `fragment Leaf on User { friend { ${letters} } }`,
    'fragment Leaf on User { a __typename id }',
    'fragment Leaf on User { b: a }',
    '',
  ],
  [
    'fragment Mid on User { b }',
    'fragment Mid on User { ...Leaf friend { b } }',
    'fragment Mid on User { friends(first: 1) @connection(key: "k") { ...Leaf } }',
  ],
  ['query One { user { ...Mid } }', 'query One { user { ...Mid friend { c } } }', 'query One { user { missing } }'],
  ['', 'query Two { user { ...Leaf } }', 'query Two { things { ...Leaf ... on Box { size } } }'],
  ['', 'fragment leaf on User { d }', 'query one { user { ..._all_fields } }'],
];

test('after any edits, a running generator has written what a new one would', async () => {
  const box = project(SCHEMA, '');
  const jobs = ['server', 'web', 'mobile'].map((target) => ({
    schema: [{ location: 'schema/app.graphql' }],
    documents: [{ location: 'edited/*.graphql' }],
    output: box.path(target),
    presetConfig: { target },
  }));
  const running = new Generator(jobs, box.path(''));
  const random = seeded(34);
  const texts = VERSIONS.map(([first]) => first);
  let written = 0;
  for (let edit = 0; edit < 120; edit++) {
    const index = random.below(VERSIONS.length);
    texts[index] = VERSIONS[index][random.below(VERSIONS[index].length)];
    const [leaf, mid, one, ...rest] = texts;
    box.write({
      'edited/leaf.graphql': leaf,
      'edited/mid.graphql': mid,
      'edited/one.graphql': one,
      'edited/rest.graphql': rest.join('\n'),
    });
    const { failed, changed } = await running.run({ write: true });
    written += Number(changed.length > 0);
    expect(await new Generator(jobs, box.path('')).run({ write: false })).toMatchObject({ failed, changed: [] });
  }
  expect(written).toBeGreaterThan(15);
});

test('outputs of the same documents each get the types that their own options ask for', async () => {
  const box = project(
    `scalar Day enum Mood { GLAD } ${SCHEMA} extend type User { born: Day mood: Mood }`,
    `query One { user { born mood ...Leaf } other: user { ...Leaf } } fragment Leaf on User { friend { ${letters} } }`,
  );
  const jobs = [
    { target: 'web' },
    { target: 'mobile', importExtension: '.js' },
    { target: 'mobile', scalars: { Day: 'string' } },
    { target: 'mobile', scalars: { Day: 'string' }, typeNames: { Mood: 'Temper' } },
    { target: 'web' },
    { target: 'web', fragmentMasking: false },
    { target: 'sdk' },
  ].map((presetConfig, index) => ({
    schema: [{ location: 'schema' }],
    documents: [{ location: 'src' }],
    output: box.path(`out${index}`),
    presetConfig,
  }));
  await new Generator(jobs, box.dir).run({ write: true });
  for (const job of jobs) {
    expect(await new Generator([job], box.dir).run({ write: false })).toMatchObject({ failed: false, changed: [] });
  }
});
