// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the texts of scripts.
import { describe, expect, test } from 'vitest';
import { sandbox } from '../support/sandbox.ts';

const SCHEMA = { 'schema/app.graphql': 'type Query { lamp(id: ID = 1): Lamp } type Lamp { watts: Int }' };
const LAMP = 'query Lamp { lamp { watts } }';

async function read(files, config) {
  const box = sandbox({ ...SCHEMA, ...files });
  const result = await box.attempt('mobile', config);
  const texts = result.failed ? [] : Object.values(box.manifest('mobile'));
  return { ...result, box, names: texts.map((text) => /^\w+ (\w+)/.exec(text)[1]).sort() };
}

describe.each([
  [
    'a.vue',
    (query) => `<template>
  <!-- <script>gql\`query Old { x }\`</script> -->
  <p v-if="a < b" title="<script>">{{ a < b }}</p>
</template>
<script lang="ts">export default { name: 'A' };</script>
<script setup lang="ts" generic="T extends Array<string>">
const size = <number>1;
const doc = graphql(\`${query}\`);
</script>`,
    '8:42',
  ],
  [
    'a.svelte',
    (query) => `<svelte:head><script type="application/ld+json">{"gql": 1, "b": 2}</script></svelte:head>
<Title>{#if a < b}<b on:click={() => a > b}>x</b>{/if}
<script>let n = $state(0); $: doc = gql\`${query}\`;</script>`,
    '3:61',
  ],
  [
    'a.astro',
    (query) => `---
const { data } = await client.query(graphql(\`${query}\`));
if (!data) return Astro.redirect('/');
---
<script is:inline src="/a.js" />
<h1>{data.lamp?.watts}</h1>`,
    '2:66',
  ],
  [
    'a.gts',
    (query) => `const Row = <template><b>{{@a}}</b></template>;
export default class A extends Component<Args> {
  <template>
    <Row />
  </template>
  doc = gql\`${query}\`;
}`,
    '6:33',
  ],
])('the component %s', (name, component, place) => {
  test('is read', async () => {
    expect(await read({ [`src/${name}`]: component(LAMP) })).toMatchObject({ text: '', names: ['Lamp'] });
  });

  test('has true places for its faults, whatever its line ends', async () => {
    const { text } = await read({ [`src/${name}`]: component(LAMP.replace('watts', 'wats')).replaceAll('\n', '\r\n') });
    expect(text).toContain(`src/${name}:${place}`);
  });
});

test("a call in a component's script has its types", async () => {
  const { box } = await read({ 'src/a.vue': `<script setup>const doc = graphql(\`${LAMP}\`)</script>` });
  const { graphql, LampDocument } = await box.import('mobile/index.ts');
  expect(graphql(LAMP)).toBe(LampDocument);
});

test.each([
  ['an import under another name', `import { gql as tag } from '@apollo/client'; tag\`${LAMP}\`;`],
  ['a default import', `import tag from 'graphql-tag'; tag\`${LAMP}\`;`],
  ['a call under another name', `import { graphql as g } from '@/gql'; g(\`${LAMP}\`);`],
  ['require', `const tag = require('graphql-tag'); tag\`${LAMP}\`;`],
  ['require, taken apart', `const { gql: tag } = require('urql'); tag\`${LAMP}\`;`],
  ['a member', `import * as Apollo from '@apollo/client'; Apollo.gql\`${LAMP}\`;`],
  ["a module's function", `import * as api from './gql'; api.graphql(\`${LAMP}\`);`],
  ['a mark inside', `const q = \`#graphql\n${LAMP}\`;`],
  ['a line comment', `const q =\n// GraphQL\n\`${LAMP}\`;`],
  ['as const', `graphql(\`${LAMP}\` as const);`],
  ['type arguments and brackets', `gql<A, B>((\`${LAMP}\` satisfies string));`],
  ['interpolations around it', `gql\`\${A}\${B}\n${LAMP}\${C} # \${D}\n\${E}\`;`],
])('an operation is found with %s', async (_, script) => {
  expect(await read({ 'src/a.ts': script })).toMatchObject({ text: '', names: ['Lamp'] });
});

test('a call that runs a query on another API is no document', async () => {
  const script = `import { graphql as github } from '@octokit/graphql';
    github(\`query A { viewer }\`); octokit.graphql(\`query B { viewer }\`); app.graphql(\`{ a }\`);`;
  expect(await read({ 'src/a.ts': script })).toMatchObject({ text: '', names: [] });
});

test.each([
  'query One($id: ID! = "${HOME}") { lamp(id: $id) { watts } }',
  'query Lamps_${X} { lamp { watts } }',
  'query Lamps ${X} { lamp { watts } }',
  'query Lamps($a: ID ${X}) { lamp(id: $a) { watts } }',
  'query ${X} { lamp { watts } }',
  'fragment F on Lamp${X} { watts }',
  'query A { lamp(id: """#${X}""") { watts } }',
  'type A ${X} { a: Int }',
  'scalar A${X}',
])('an interpolation that is part of a definition is an error: %s', async (template) => {
  const { text, codes } = await read({ 'src/a.ts': `gql\`${template}\`` });
  expect(codes).toEqual(['GL203']);
  expect(text).toMatch(new RegExp(`interpolation.*\\n.*a\\.ts:1:${template.indexOf('${') + 7}`));
});

test('an interpolation may follow a definition that has no braces, and moves no line', async () => {
  const { text } = await read({
    'schema/b.ts': 'gql`scalar Date ${A}\nunion U = Lamp\n${B}`',
    'src/a.ts': 'gql`${parts({\n  a: 1,\n})}\nquery A { wrong }`',
  });
  expect(text).toMatch(/^error GL401.*\n {2}src\/a\.ts:4:11/);
});

test.each([
  ['files with no operation', { 'src/a.ts': 'export const query = 1;' }, 'src/*.ts', /no operation or fragment/],
  ['a call with quotes', { 'src/a.ts': `graphql('${LAMP}')` }, undefined, /in quotes.*\n.*a\.ts:1:9/],
  [
    'GraphQL in markup',
    { 'src/a.vue': `<template>\n<Q :q="gql\`${LAMP}\`"/></template>` },
    undefined,
    /markup.*\n.*:2:8/,
  ],
  ['an ending that is not read', { 'src/a.mdx': '# A', 'src/a.gql': LAMP }, 'src/*.{gql,mdx}', /\.mdx files/],
])('a warning tells of %s', async (_, files, documents, message) => {
  const { codes, text, failed } = await read(files, { documents });
  expect({ codes, failed }).toEqual({ codes: ['GL205'], failed: false });
  expect(text).toMatch(message);
});
