import { expect, test } from 'vitest';
import { project } from '../support/sandbox.ts';
import { serve } from '../support/serve.ts';

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join(' ');
const SCHEMA = `type Query { ${times(900, (i) => `part${i}: Part`)} } type Part { id: ID! label: String next: Part }`;
const nested = (depth) => `${'next { '.repeat(depth - 2)}label${' }'.repeat(depth - 2)}`;

// Each limit, just met and just passed. The generator adds two keys to each object.
const OPERATIONS = {
  TokensFit: times(832, (i) => `part${i} { label }`),
  Tokens: times(900, (i) => `part${i} { label }`),
  DepthFit: `part0 { ${nested(30)} }`,
  Depth: `part0 { ${nested(31)} }`,
  AliasesFit: 'part0 { ...Half } part1 { ...Half }',
  Aliases: 'part0 { ...Half } part1 { ...Half label label }',
};
const DOCUMENTS = `${Object.entries(OPERATIONS)
  .map(([name, body]) => `query ${name} { ${body} }`)
  .join('\n')}
  fragment Half on Part { ${times(50, (i) => `a${i}: label`)} }`;

test('generating warns of just those operations that a server refuses, and one that trusts them runs them', async () => {
  const box = project(SCHEMA, DOCUMENTS);
  const { text, codes } = await box.attempt('mobile');
  expect(codes).toEqual(['GL408']);
  expect(text).toContain(': Aliases (aliases: 101 of 100), Depth (depth: 31 of 30), Tokens (tokens: 5404 of 5000).');
  expect((await box.attempt('mobile', { persistedDocuments: 'only' })).codes).toEqual([]);

  const manifest = box.manifest('mobile');
  const server = await box.load('server');
  const strict = await serve(server, { mocks: true });
  const trusting = await serve(server, { mocks: true, trustedDocuments: manifest });
  for (const [documentId, query] of Object.entries(manifest)) {
    const name = /\w+ (\w+)/.exec(query)[1];
    const limit = (await strict.post(query)).errors?.[0].extensions.limit;
    expect(limit, name).toBe(name.endsWith('Fit') ? undefined : name.toLowerCase());
    expect((await trusting.post(query)).errors, name).toBeUndefined();
    expect((await (await trusting.send({ documentId })).json()).errors, name).toBeUndefined();
    // The same text with a change is nobody's.
    expect((await trusting.post(`${query} `)).errors?.[0].extensions.limit, name).toBe(limit);
  }
});

test('a trusted operation still has its cost limited', async () => {
  const box = await project(SCHEMA, DOCUMENTS).generate('mobile');
  const trustedDocuments = box.manifest('mobile');
  const { post } = await serve(await box.load('server'), { mocks: true, trustedDocuments, limits: { cost: 10 } });
  expect((await post(Object.values(trustedDocuments)[0])).errors[0].extensions.limit).toBe('cost');
});
