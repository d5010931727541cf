// Later versions of graphql-js guard against these themselves. Each would otherwise never end, or take seconds.
import { expect, test, vi } from 'vitest';

vi.mock('graphql', () => import('graphql-16.11/index.js'));

const { buildSchema, version } = await import('graphql');
const { Operations } = await import('../../runtime/server/admission/operations.ts');
const { resolveLimits } = await import('../../runtime/server/core/limits.ts');

const times = (count, part) => Array.from({ length: count }, (_, i) => part(i)).join(' ');
const doubling = (levels) => times(levels, (i) => `fragment F${i} on __Schema { ...F${i + 1} ...F${i + 1} }`);

test.each([
  ['fragments that double, and end in an unknown one', `{ __schema { ...F0 } } ${doubling(60)}`, '"cost"'],
  [
    'fragments that double, and end in a long chain',
    `{ __schema { ...F0 } } ${doubling(19)} ${times(400, (i) => `fragment F${i + 19} on __Schema { ...F${i + 20} }`)}`,
    '"cost"',
  ],
  [
    'fragments that all spread each other',
    `{ __schema { ...F0 } } ${times(14, (i) => `fragment F${i} on __Schema { ${times(14, (j) => `...F${j}`)} }`)}`,
    'within itself',
  ],
  ['a second fragment of one name', `{ a } fragment F0 on Query { __schema { ...F1 } } ${doubling(60)}`, '"cost"'],
  ['1,600 inline fragments inside each other', `{ ${'... { '.repeat(1600)} a ${'} '.repeat(1600)} }`, '"depth"'],
])('on graphql 16.11, %s are refused before its rules run', (_name, text, reason) => {
  const operations = new Operations(resolveLimits());
  const admit = (query) => operations.select(operations.parse(buildSchema('type Query { a: Int }'), query), undefined);
  expect([version, admit('{ a a }').text]).toEqual(['16.11.0', '{ a a }']);
  expect(() => admit(text)).toThrow(reason);
});
