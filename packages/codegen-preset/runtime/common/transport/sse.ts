import type { ResponseBody } from '../errors.ts';
import { readEvents } from '../event-stream.ts';
import { type Endpoint, post, readResponse, unreachable } from './http.ts';
import type { Link } from './link.ts';

/** Whether a message ends its subscription rather than being an event of it. */
export function isFinal({ data, errors }: ResponseBody<unknown>): boolean {
  return data === undefined || errors?.[0]?.extensions?.code === 'UNAUTHENTICATED';
}

/** Runs subscriptions over the `graphql-sse` protocol, one connection each. Anything else goes on. */
export function sseLink(endpoint: Endpoint): Link {
  return async (request, next) => {
    const { events } = request;
    if (!events) return next(request);
    const response = await post(endpoint, request, 'text/event-stream');
    if (!response.headers.get('content-type')?.startsWith('text/event-stream')) {
      return readResponse(endpoint, response) as never;
    }

    events.opened();
    try {
      for await (const { event, data } of readEvents(response)) {
        if (event === 'complete') return {};
        const message = JSON.parse(data);
        if (isFinal(message)) return message;
        events.next(message);
      }
    } catch (cause) {
      throw unreachable(endpoint.url, cause);
    }
    throw unreachable(endpoint.url);
  };
}
