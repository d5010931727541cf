import { expect, test } from 'vitest';
import { repeatRestorer } from '../../runtime/common/repeats.ts';
import { Lack } from '../../runtime/server/sync/lack.ts';

const answerOf = ({ value, repeats }) => ({ data: { list: value }, extensions: { sync: { repeats } } });
const rows = (letters) => ({ rows: [...letters].map((letter) => letter.repeat(80)) });

test('a client puts back exactly the rows that the server has left out', () => {
  const restore = repeatRestorer();
  let last;
  for (const letters of ['abcdef', 'abXdef', 'defabX', 'aaabbb', 'bbbbaa', '', 'abc', 'Yabc', 'cba']) {
    const lack = new Lack('list', rows(letters));
    expect(restore(answerOf(lack.after(last))).data).toEqual({ list: rows(letters) });
    last = lack.rows;
  }
});

test('an answer that repeats rows which have never come is an error', () => {
  const { rows: last } = new Lack('list', rows('abc'));
  expect(repeatRestorer()(answerOf(new Lack('list', rows('abcd')).after(last)))).toMatchObject({ kind: 'parse' });
});
