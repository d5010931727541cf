import type { ReactNode } from 'react';
import { type FragmentType, TaskListFragmentDoc, useFragment } from '../generated/index.ts';
import { TaskRow } from './task-row.tsx';

/** A project's tasks. */
export function TaskList(props: { project: FragmentType<typeof TaskListFragmentDoc> }): ReactNode {
  const tasks = useFragment(TaskListFragmentDoc, props.project).tasks.edges.map(({ node }) => node);
  if (tasks.length === 0) return <p>No tasks yet.</p>;

  return (
    <ul aria-label="Tasks">
      {tasks.map((task) => (
        <TaskRow key={task.id} task={task} />
      ))}
    </ul>
  );
}
