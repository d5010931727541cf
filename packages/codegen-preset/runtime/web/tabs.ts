import type { Settled, Tabs } from '../outbox/outbox.ts';

/** What one tab tells the others. */
interface News {
  readonly settled?: Settled | undefined;
  /** The answers after the first, which is all that a tab of the version that stored `web-1` reads. */
  readonly more?: readonly Settled[];
  readonly signedOut?: true;
}

interface Browser {
  readonly document?: unknown;
  readonly navigator?: { readonly locks?: { request<T>(name: string, work: () => Promise<T>): Promise<T> } };
}

/** The user's other tabs. */
export interface OtherTabs extends Tabs {
  /** With `signedOut`, the others stop too: they would store again what this one has removed. */
  close(signedOut: boolean): void;
}

/**
 * Connects the tabs of one user of one API. Without Web Locks, which need HTTPS or localhost, two tabs may both send an
 * entry, and it is the idempotency key alone that keeps it from landing twice.
 */
export function connectTabs(
  { url, user = '' }: { readonly url: string; readonly user?: string | undefined },
  hear: (news: News) => void,
): OtherTabs | undefined {
  const { document, navigator } = globalThis as Browser;
  if (!document || typeof BroadcastChannel === 'undefined') return undefined;
  const name = `graphloom ${url} ${user}`;
  let channel: InstanceType<typeof BroadcastChannel> | undefined = new BroadcastChannel(name);
  channel.onmessage = (event: unknown) => hear((event as { data: News }).data);

  return {
    lock: (work) => navigator?.locks?.request(name, work) ?? work(),
    announce: ([settled, ...more] = []) => channel?.postMessage({ settled, more } satisfies News),
    close(signedOut) {
      if (signedOut) channel?.postMessage({ signedOut } satisfies News);
      channel?.close();
      channel = undefined;
    },
  };
}
