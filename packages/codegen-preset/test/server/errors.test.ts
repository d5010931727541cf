import { describe, expect, test, vi } from 'vitest';
import { project } from '../support/sandbox.ts';
import { serve } from '../support/serve.ts';
import { TRANSPORTS } from '../support/transports.ts';

describe.each(Object.entries(TRANSPORTS))('errors over %s', (_name, ask) => {
  const SCHEMA = 'type Query { boom: Int known: Int down: Int wrong: Int arg(n: Int!): Int }';
  async function start(options) {
    const server = await project(SCHEMA).load('server');
    const log = vi.fn();
    const raise = (error) => () => Promise.reject(error);
    const Query = {
      boom: raise(new Error('password=hunter2')),
      known: raise(new server.ApiError('NOT_FOUND', 'No such thing.')),
      down: raise(Object.assign(new Error('at db.internal'), { code: 'ECONNREFUSED' })),
      wrong: () => 'hunter2',
      arg: () => 1,
    };
    const mapError = (error) =>
      error.code === 'ECONNREFUSED' ? new server.ApiError('UNAVAILABLE', 'Try later.') : undefined;
    const context = (request) =>
      request.headers.authorization ? Promise.reject(new server.ApiError('UNAUTHENTICATED', 'Expired.')) : {};
    const logger = { level: 'error', stream: { write: (line) => log(JSON.parse(line)) } };
    return {
      log,
      ...(await serve(server, { services: { app: { Query } }, mapError, context, ...options }, { logger })),
    };
  }

  test('each has a code', async () => {
    const server = await start({ production: true });
    const codeOf = async (query, variables, headers) =>
      (await ask(server, { query, variables }, headers)).errors[0].extensions.code;
    expect(await codeOf('{ known }')).toBe('NOT_FOUND');
    expect(await codeOf('{ down }')).toBe('UNAVAILABLE');
    expect(await codeOf('{ known }', {}, { authorization: 'old' })).toBe('UNAUTHENTICATED');
    for (const query of [
      '{',
      '{ nope }',
      'mutation { a }',
      'query ($n: Int!) { arg(n: $n) }',
      'query ($n: Int = 1) { arg(n: $n) }',
    ]) {
      expect(await codeOf(query, { n: null }), query).toBe('BAD_REQUEST');
    }
  });

  test('a mapError that throws is logged, and the error is masked', async () => {
    const server = await start({ production: true, mapError: (error) => error.cause.code });
    expect((await ask(server, { query: '{ boom }' })).errors).toMatchObject([{ message: 'Internal server error.' }]);
    expect(server.log.mock.calls.map(([{ msg }]) => msg)).toEqual(['mapError failed', 'GraphQL request failed']);
  });

  test.each(['{ boom }', '{ wrong }'])('in production, %s is logged with a request id and masked', async (query) => {
    const server = await start({ production: true });
    const [error] = (await ask(server, { query })).errors;
    expect(error).toMatchObject({ message: 'Internal server error.', extensions: { code: 'INTERNAL' } });
    expect(JSON.stringify(error)).not.toContain('hunter2');
    expect(server.log).toHaveBeenCalledExactlyOnceWith(
      expect.objectContaining({
        reqId: error.extensions.requestId,
        err: expect.objectContaining({ message: expect.stringContaining('hunter2') }),
      }),
    );
    expect((await ask(await start({ production: false }), { query })).errors[0].message).toContain('hunter2');
  });
});
