import { TaskEventsDocument } from '../generated/index.ts';
import { useSubscription } from '../generated/react.ts';

/** Keeps a project's cached tasks up to date. It is a component so that an event does not render the whole screen. */
export function LiveUpdates({ projectId }: { projectId: string }): null {
  useSubscription(TaskEventsDocument, { projectId }, { update: { name: 'taskEvent' } });
  return null;
}
