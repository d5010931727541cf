import { onAbort } from '../abort.ts';
import { abortError, type ClientError, type ResponseBody } from '../errors.ts';
import { syncIn } from '../sync-protocol.ts';
import { unreachable } from './http.ts';
import { type Link, outcomeOf, type Request, type Send } from './link.ts';
import { isFinal } from './sse.ts';

/** A synced query on a shared stream. */
interface Member {
  readonly request: Request<unknown, unknown>;
  end(response: ResponseBody<unknown> | undefined, error?: ClientError): void;
}

/** The queries that go to one place with the same headers. */
interface Group {
  readonly members: Set<Member>;
  connection?: AbortController;
  isDue?: boolean;
}

/**
 * Puts all synced queries on one stream of Server-Sent Events. Nothing can be said on that once it is open, so it is opened
 * again when one comes or goes, and each goes on from its token. That needs no instance to remember a client.
 */
export function sharedStream(single: Link): Link {
  const groups = new Map<string, Group>();

  async function open(group: Group, next: Send): Promise<void> {
    group.isDue = false;
    group.connection?.abort();
    const members = [...group.members];
    if (!members[0]) return;
    const connection = new AbortController();
    group.connection = connection;
    const events = {
      opened() {
        for (const { request } of members) request.events?.opened();
      },
      next(response: ResponseBody<unknown>) {
        const member = members[syncIn(response).index ?? 0];
        if (!member || !group.members.has(member)) return;
        if (isFinal(response)) member.end(response);
        else member.request.events?.next(response);
      },
    };
    const list = members.length > 1 ? members.map(({ request }) => request) : undefined;
    const request = { ...members[0].request, members: list, events, signal: connection.signal };
    const { response, error } = await outcomeOf(single(request, next));
    if (!connection.signal.aborted) for (const { end } of members) end(response, error);
  }

  return (request, next) => {
    if (!request.sync || !request.events) return single(request, next);
    const key = JSON.stringify([request.headers, request.via?.url]);
    const group = groups.get(key) ?? { members: new Set() };
    const reopen = (): void => {
      if (!group.isDue) void Promise.resolve().then(() => open(group, next));
      group.isDue = true;
    };
    return new Promise((resolve, reject) => {
      let stop = (): void => {};
      const member: Member = {
        request: request as Request<unknown, unknown>,
        end(response, error = unreachable('the server')) {
          if (!group.members.delete(member)) return;
          stop();
          if (group.members.size === 0) groups.delete(key);
          if (group.members.size === 0 || error.kind === 'aborted') reopen();
          if (response) resolve(response as never);
          else reject(error);
        },
      };
      groups.set(key, group);
      group.members.add(member);
      stop = onAbort(request.signal, () => member.end(undefined, abortError()));
      reopen();
    });
  };
}
