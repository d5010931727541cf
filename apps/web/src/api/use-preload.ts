import { type DOMAttributes, useEffect, useRef } from 'react';
import { type Client, useClient } from 'urql';

/** A pointer that only crosses a link means nothing by it. */
const INTENT_MS = 120;

/** A link's handlers, which start to load its page once the pointer has come to rest on it. */
export function usePreload(load: (client: Client) => Promise<void>): DOMAttributes<HTMLElement> {
  const client = useClient();
  const timer = useRef<number>(undefined);
  const cancel = (): void => clearTimeout(timer.current);
  useEffect(() => () => clearTimeout(timer.current), []);
  return {
    // If its code cannot be fetched, the page says so when it is opened.
    onPointerEnter: () => {
      timer.current = window.setTimeout(() => load(client).catch(() => {}), INTENT_MS);
    },
    onPointerLeave: cancel,
  };
}
