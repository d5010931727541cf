import { Readable } from 'node:stream';
import type { FastifyInstance } from 'fastify';
import { type DocumentNode, print } from 'graphql';
import { type DefinitionInfo, textOf, type Variables } from '../../common/documents.ts';
import { readEvents } from '../../common/event-stream.ts';
import { plainHeaders } from '../../common/plain-headers.ts';
import type { Answer } from '../core/errors.ts';

/** A document of any Graphloom client, any `TypedDocumentNode`, or text. */
export type TestDocument<Data, V> = string | (object & { readonly __apiType?: (variables: V) => Data });

/** A response, with its data typed. */
export type TestAnswer<Data> = Omit<Answer, 'data'> & { readonly data?: Data | null };

/** What goes with a request. */
export interface TestOptions {
  readonly headers?: Readonly<Record<string, string>>;
}

type Run = <Data = Variables, V = Variables>(
  document: TestDocument<Data, V>,
  variables?: NoInfer<V>,
  options?: TestOptions,
) => Promise<TestAnswer<Data>>;

/** Runs operations through a whole Fastify app, its hooks included, without a socket. */
export interface TestClient<Representation> {
  readonly query: Run;
  readonly mutate: Run;
  /** Resolves once the subscription has started. Leaving the loop, or calling `return`, ends it. */
  subscribe<Data = Variables, V = Variables>(
    document: TestDocument<Data, V>,
    variables?: NoInfer<V>,
    options?: TestOptions,
  ): Promise<AsyncIterableIterator<TestAnswer<Data>>>;
  /** Asks as a gateway would. `selection` is what goes inside `_entities { }`. */
  entities<Entity = Variables>(
    representations: readonly Representation[],
    selection: string,
  ): Promise<TestAnswer<{ _entities: (Entity | null)[] }>>;
  /** For the `fetch` option of any generated client. */
  fetch(url: string, init: RequestInit): Promise<Response>;
}

/** A test client for an app that has registered `graphqlPlugin`. */
export function buildTestClient<Representation>(
  app: FastifyInstance,
  { path = '/graphql', headers: shared }: TestOptions & { readonly path?: string } = {},
): TestClient<Representation> {
  async function send(url: string, init: RequestInit): Promise<Response> {
    const request = new Request(new URL(url, 'http://localhost'), init);
    const { pathname, search } = new URL(request.url);
    const response = await app.inject({
      method: request.method as 'POST',
      url: pathname + search,
      headers: { ...shared, ...plainHeaders(request.headers) },
      payload: Buffer.from(await request.arrayBuffer()),
      payloadAsStream: true,
    });
    const body = response.stream();
    // A real socket tells the server when its client has gone.
    body.once('close', () => response.raw.res.emit('close'));
    init.signal?.addEventListener('abort', () => body.destroy());
    const headers = Object.entries(response.headers).flatMap(([name, value]) =>
      [value ?? []].flat().map((item): [string, string] => [name, String(item)]),
    );
    return new Response(Readable.toWeb(body) as ReadableStream, { status: response.statusCode, headers });
  }

  const post = (
    document: string | object,
    variables: unknown,
    headers: object,
    signal?: AbortSignal,
  ): Promise<Response> =>
    send(path, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify({ ...paramsOf(document), variables }),
      signal: signal ?? null,
    });
  const run: Run = async (document, variables, options) =>
    (await post(document, variables, { ...options?.headers })).json() as never;

  return {
    query: run,
    mutate: run,
    fetch: send,
    entities: (representations, selection) =>
      run(`query ($representations: [_Any!]!) { _entities(representations: $representations) { ${selection} } }`, {
        representations,
      }),
    async subscribe(document, variables, options) {
      const controller = new AbortController();
      const response = await post(
        document,
        variables,
        { ...options?.headers, accept: 'text/event-stream' },
        controller.signal,
      );
      const answers = answersOf(response, controller.signal);
      const iterator: AsyncIterableIterator<never> = {
        [Symbol.asyncIterator]: () => iterator,
        next: () => answers.next() as never,
        return() {
          controller.abort();
          return answers.return(undefined) as never;
        },
      };
      return iterator;
    },
  };
}

async function* answersOf(response: Response, signal: AbortSignal): AsyncGenerator<unknown> {
  if (!response.ok) return yield await response.json();
  try {
    for await (const { event, data } of readEvents(response)) if (event === 'next') yield JSON.parse(data);
  } catch (error) {
    if (!signal.aborted) throw error;
  }
}

/** A generated document goes with its id too, so that it runs where only trusted documents do. */
function paramsOf(document: string | object): object {
  if (typeof document === 'string') return { query: document };
  const info = ('info' in document ? document.info : document) as DefinitionInfo & { hash?: string };
  if (!info.hash) return { query: print(document as DocumentNode) };
  return { query: textOf(info), extensions: { persistedQuery: { version: 1, sha256Hash: info.hash } } };
}
