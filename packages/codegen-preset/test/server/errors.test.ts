import { GraphQLError } from 'graphql';
import mercurius from 'mercurius';
import { describe, expect, test, vi } from 'vitest';
import { project } from '../support/sandbox.ts';
import { loggingTo, serve } from '../support/serve.ts';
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

  test.each([
    ['throws', (error) => error.cause.code],
    ['waits', async (error) => error.cause.code],
  ])('a mapError that %s is logged, and the error is masked', async (_name, mapError) => {
    const server = await start({ production: true, mapError });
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

describe('an error of another library', () => {
  const { ErrorWithProps } = mercurius;
  const MASKED = ['Internal server error.', { code: 'INTERNAL', requestId: expect.any(String) }];
  const withProps = (props) => Object.assign(new Error('Said.'), props);

  test.each([
    [
      'ErrorWithProps with a status',
      new ErrorWithProps('Said.', { field: 'a' }, 400),
      'Said.',
      { code: 'BAD_REQUEST', field: 'a' },
    ],
    ['ErrorWithProps with 404', new ErrorWithProps('Said.', undefined, 404), 'Said.', { code: 'NOT_FOUND' }],
    ['ErrorWithProps alone', new (class extends ErrorWithProps {})('Said.'), 'Said.', { code: 'BAD_REQUEST' }],
    [
      'ErrorWithProps with a code',
      new ErrorWithProps('Said.', { code: 'OUT_OF_STOCK' }),
      'Said.',
      { code: 'OUT_OF_STOCK' },
    ],
    [
      'a GraphQLError with a code',
      new GraphQLError('Said.', { extensions: { code: 'BAD_USER_INPUT', at: 1, http: { status: 400 } } }),
      'Said.',
      { code: 'BAD_USER_INPUT', at: 1 },
    ],
    ['one of http-errors', withProps({ statusCode: 409, expose: true }), 'Said.', { code: 'CONFLICT' }],
    [
      'one of a Fastify plugin',
      withProps({ name: 'FastifyError', statusCode: 401 }),
      'Said.',
      { code: 'UNAUTHENTICATED' },
    ],
    ['ErrorWithProps with 500', new ErrorWithProps('Said.', { sql: 'select' }, 500), ...MASKED],
    ['a GraphQLError without a code', new GraphQLError('Said.'), ...MASKED],
    ["Apollo's own internal error", withProps({ extensions: { code: 'INTERNAL_SERVER_ERROR' } }), ...MASKED],
    ["another server's refusal of this one", withProps({ statusCode: 401, code: 'api_key_expired' }), ...MASKED],
    ['extensions that are no JSON', new ErrorWithProps('Said.', { n: 1n }, 400), ...MASKED],
    ['something that is no error', null, ...MASKED],
  ])('%s', async (_name, error, message, extensions) => {
    const lines = [];
    const options = { services: { app: { Query: { a: () => Promise.reject(error) } } }, production: true };
    const { post } = await serve(await project('type Query { a: Int }').load('server'), options, loggingTo(lines));
    expect((await post('{ a }')).errors).toEqual([
      { message, extensions, path: ['a'], locations: [{ line: 1, column: 3 }] },
    ]);
    expect(lines).toHaveLength(Number(extensions.code === 'INTERNAL'));
  });
});

test('a code of your own is typed with its extensions, and reaches the client', async () => {
  const box = project('type Query { a: Int }');
  const server = await box.load('server');
  const BUILT_IN = `import { ApiError, type ErrorCode } from './server/index.ts';
    export const known = new ApiError('CONFLICT', 'Taken.', { field: 'name' });`;
  expect(
    await box.typecheck(`${BUILT_IN}
    export const code: ErrorCode = known.extensions.code;
    export const again = (...args: ConstructorParameters<typeof ApiError>) => new ApiError(...args);
    // @ts-expect-error: not declared
    new ApiError('OUT_OF_STOCK', 'None left.');`),
  ).toBe('');
  expect(
    await box.typecheck(`${BUILT_IN}
    declare module './server/index.ts' {
      interface OwnErrorCodes { OUT_OF_STOCK: { sku: string }; CLOSED: { until?: string } }
    }
    new ApiError('OUT_OF_STOCK', 'None left.', { sku: 'a' });
    new ApiError('CLOSED', 'Come back later.');
    export const isOut: boolean = known.extensions.code === 'OUT_OF_STOCK';
    export type Usual = ErrorCode;
    // @ts-expect-error: no sku
    new ApiError('OUT_OF_STOCK', 'None left.');
    // @ts-expect-error: the sku is text
    new ApiError('OUT_OF_STOCK', 'None left.', { sku: 1 });
    // @ts-expect-error: misspelt
    new ApiError('OUT_OF_STOK', 'None left.', { sku: 'a' });`),
  ).toBe('');

  const raise = () => Promise.reject(new server.ApiError('OUT_OF_STOCK', 'None left.', { sku: 'a' }));
  const context = (request) => (request.headers.authorization ? raise() : {});
  const { post, send } = await serve(server, { services: { app: { Query: { a: raise } } }, context, production: true });
  expect((await post('{ a }')).errors).toMatchObject([
    { message: 'None left.', extensions: { code: 'OUT_OF_STOCK', sku: 'a' } },
  ]);
  expect((await send({ query: '{ a }' }, { authorization: 'a' })).status).toBe(400);
});
