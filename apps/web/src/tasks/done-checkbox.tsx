import type { ReactNode } from 'react';
import { DoneCheckboxFragmentDoc, type FragmentType, useFragment } from '../generated/index.ts';
import { useUpdateTask } from './use-update-task.ts';

/** Completes a task, or opens it again. */
export function DoneCheckbox(props: {
  task: FragmentType<typeof DoneCheckboxFragmentDoc>;
  readOnly: boolean;
}): ReactNode {
  const { id, title, completed } = useFragment(DoneCheckboxFragmentDoc, props.task);
  const update = useUpdateTask(id);
  return (
    <input
      type="checkbox"
      className="check"
      aria-label={`Done: ${title}`}
      checked={completed}
      disabled={props.readOnly}
      onChange={({ target }) => update({ completed: target.checked }, { completed })}
    />
  );
}
