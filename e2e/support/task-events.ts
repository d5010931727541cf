import type { Account, Answer } from './api.ts';
import type { Server } from './server.ts';

/** A subscription over Server-Sent Events, with what it has been sent. */
export interface Listener {
  /** The next answer, or nothing once the stream has ended. */
  next(): Promise<Answer | undefined>;
  close(): Promise<void>;
}

/** Subscribes to a project's events. It resolves once the server has started the subscription, or refused it. */
export async function listen(server: Server, { token }: Account, projectId: string): Promise<Listener> {
  const { body } = await fetch(`${server.url}/graphql`, {
    method: 'POST',
    headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json', accept: 'text/event-stream' },
    body: JSON.stringify({ query: `subscription { taskEvents(projectId: "${projectId}") { kind task { title } } }` }),
  });
  if (!body) throw new Error('The response has no body.');
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let unread = '';
  return {
    async next() {
      for (;;) {
        const match = /^data: (.+)\n/m.exec(unread);
        if (match?.[1]) {
          unread = unread.slice(match.index + match[0].length);
          return JSON.parse(match[1]);
        }
        const { value, done } = await reader.read();
        if (done) return undefined;
        unread += value;
      }
    },
    close: () => reader.cancel(),
  };
}
