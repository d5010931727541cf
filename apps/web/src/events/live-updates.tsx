import { useEffect, useEffectEvent } from 'react';
import { useClient, useSubscription } from 'urql';
import { errorCode, TaskEventsDocument } from '../generated/index.ts';

/** Time enough for the next page to load and take the subscription over, so that no event falls between the two. */
const LINGER_MS = 10_000;

/** Keeps a project's cached tasks up to date. It is a component so that an event does not render the whole page. */
export function LiveUpdates({ projectId, onShutOut }: { projectId: string; onShutOut(): void }): null {
  const [{ error }] = useSubscription({ query: TaskEventsDocument, variables: { projectId } });
  const client = useClient();
  useEffect(() => {
    const { unsubscribe } = client.subscription(TaskEventsDocument, { projectId }).subscribe(() => {});
    return () => void setTimeout(unsubscribe, LINGER_MS);
  }, [client, projectId]);

  const isShutOut = errorCode(error) === 'FORBIDDEN' || errorCode(error) === 'NOT_FOUND';
  const tell = useEffectEvent(onShutOut);
  useEffect(() => {
    if (isShutOut) tell();
  }, [isShutOut]);
  return null;
}
