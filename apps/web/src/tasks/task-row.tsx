import type { ReactNode } from 'react';
import { type FragmentType, TaskRowFragmentDoc, useFragment } from '../generated/index.ts';
import { UserName } from '../users/user-name.tsx';

/** One task in a list. */
export function TaskRow(props: { task: FragmentType<typeof TaskRowFragmentDoc> }): ReactNode {
  const task = useFragment(TaskRowFragmentDoc, props.task);
  return (
    <li>
      {task.completed ? <s>{task.title}</s> : <span>{task.title}</span>}
      {task.assignee && <UserName user={task.assignee} />}
    </li>
  );
}
