import { onAbort } from '../abort.ts';
import { abortError, type ResponseBody } from '../errors.ts';
import { readEvents } from '../event-stream.ts';
import { type Endpoint, post, readResponse, unreachable } from './http.ts';
import type { EventSink, Link, Request } from './link.ts';
import type { Silence } from './silence.ts';

/** Whether a message ends its subscription rather than being an event of it. */
export function isFinal({ data, errors }: ResponseBody<unknown>): boolean {
  return data === undefined || errors?.[0]?.extensions?.code === 'UNAUTHENTICATED';
}

/** Runs subscriptions over the `graphql-sse` protocol, one connection each. Anything else goes on. */
export function sseLink(endpoint: Endpoint, silence: Silence): Link {
  return (request, next) => {
    const { events } = request;
    if (!events) return next(request);
    const controller = new AbortController();
    const { signal } = controller;
    // It ends without waiting for the read to fail, as not every `fetch` heeds a signal once it has answered.
    return new Promise<ResponseBody<never>>((resolve, reject) => {
      const stopListening = onAbort(request.signal, () => controller.abort());
      onAbort(signal, () => {
        stopListening();
        reject(abortError());
      });
      if (signal.aborted) return;
      const heard = silence.watch(signal, () => reject(unreachable(endpoint.url)));
      stream(endpoint, { ...request, signal }, events, heard).then(resolve, reject);
    }).finally(() => controller.abort());
  };
}

async function stream(
  endpoint: Endpoint,
  request: Request<unknown, unknown>,
  events: EventSink<never>,
  heard: (hasComment: boolean) => void,
): Promise<ResponseBody<never>> {
  const response = await post(endpoint, request, 'text/event-stream');
  if (!response.headers.get('content-type')?.startsWith('text/event-stream')) {
    return readResponse(endpoint, response) as never;
  }

  events.opened();
  try {
    for await (const { event, data } of readEvents(response, heard)) {
      if (event === 'complete' || request.signal?.aborted) return {};
      const message = JSON.parse(data);
      if (isFinal(message) && !request.members) return message;
      events.next(message);
    }
  } catch (cause) {
    throw unreachable(endpoint.url, cause);
  }
  throw unreachable(endpoint.url);
}
