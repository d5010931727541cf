import { randomBytes } from 'node:crypto';
import type { FastifyBaseLogger, FastifyInstance } from 'fastify';
import { CDN, cdnPage } from './graphiql-cdn.ts';

/** A project need not have it, so its name stays out of the `import`, where compilers and bundlers would look for it. */
const PACKAGE: string = '@graphql-yoga/render-graphiql';
const ADVICE = `Install ${PACKAGE} to use GraphiQL offline.`;

interface Renderer {
  renderGraphiQL(options: Readonly<Record<string, unknown>>): string;
}

/** Serves GraphiQL at `/graphiql`, for the endpoint at `url`. The scope's prefix goes before both. */
export function registerGraphiql(scope: FastifyInstance, url: string): void {
  const endpoint = scope.prefix + url;
  scope.get('/graphiql', async (request, reply) => {
    const renderer = await loadRenderer(request.log);
    const page = renderer ? installedPage(renderer, endpoint) : cdnPage(endpoint, ADVICE);
    const nonce = randomBytes(16).toString('base64');
    reply.type('text/html; charset=utf-8').header('content-security-policy', policyFor(nonce, renderer ? '' : CDN));
    // Either page has one inline script. A later match would be text inside it.
    return page.replace('<script>', `<script nonce="${nonce}">`);
  });
}

/** The package is 9 MB of source, which only someone who opens the page should wait for. */
async function loadRenderer(log: FastifyBaseLogger): Promise<Renderer | undefined> {
  try {
    return await import(/* @vite-ignore */ /* webpackIgnore: true */ PACKAGE);
  } catch (error) {
    log.warn({ reason: String(error) }, `GraphiQL comes from a CDN. ${ADVICE}`);
    return undefined;
  }
}

function installedPage({ renderGraphiQL }: Renderer, endpoint: string): string {
  return renderGraphiQL({
    endpoint,
    title: 'GraphiQL',
    subscriptionsProtocol: 'WS',
    defaultQuery: '# Write an operation. Ctrl-Space suggests fields, and Ctrl-Enter runs it.\n',
  });
}

/** For this page it replaces the app's policy, such as Helmet's, which would refuse its script and its workers. */
function policyFor(nonce: string, cdn: string): string {
  return [
    "default-src 'self' data:",
    `script-src 'nonce-${nonce}' blob: ${cdn}`,
    `style-src 'unsafe-inline' ${cdn}`,
    'worker-src blob:',
    "object-src 'none'",
    "base-uri 'none'",
  ].join('; ');
}
