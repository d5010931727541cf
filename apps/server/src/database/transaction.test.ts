import { PassThrough } from 'node:stream';
import { expect, test } from 'vitest';
import { transactionIn } from './transaction.ts';

test.each(['multipart/form-data', 'Multipart/Form-Data'])(
  'a %s body ends before its transaction begins',
  async (type) => {
    const raw = new PassThrough().resume();
    const request = { raw, headers: { 'content-type': `${type}; boundary=b` } };
    const transaction = transactionIn({ transaction: (run) => run({}) }, async () => {});
    const hadEnded = transaction({ caller: { session: {} }, reply: { request } }, async () => raw.readableEnded);
    setImmediate(() => raw.end());
    expect(await hadEnded).toBe(true);
  },
);
