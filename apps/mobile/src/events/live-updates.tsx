import { useEffect, useEffectEvent } from 'react';
import { TaskEventsDocument } from '../generated/index.ts';
import { useSubscription } from '../generated/react.ts';

interface Props {
  projectId: string;
  /** Called when the project has been deleted, or the user is no longer a member. */
  onShutOut(): void;
}

/** Keeps a project's cached tasks up to date. It is a component so that an event does not render the whole screen. */
export function LiveUpdates({ projectId, onShutOut }: Props): null {
  const { error } = useSubscription(TaskEventsDocument, { projectId }, { update: { name: 'taskEvent' } });
  const isShutOut = error?.code === 'FORBIDDEN' || error?.code === 'NOT_FOUND';
  const tell = useEffectEvent(onShutOut);
  useEffect(() => {
    if (isShutOut) tell();
  }, [isShutOut]);
  return null;
}
