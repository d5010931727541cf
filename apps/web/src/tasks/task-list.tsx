import { ListChecks, SearchX } from 'lucide-react';
import type { KeyboardEvent, ReactNode } from 'react';
import { Link } from 'react-router';
import { type FragmentType, TaskListFragmentDoc, useFragment } from '../generated/index.ts';
import { Placeholder } from '../ui/placeholder.tsx';
import { TaskRow } from './task-row.tsx';

interface Props {
  project: FragmentType<typeof TaskListFragmentDoc>;
  isFiltered: boolean;
  readOnly: boolean;
}

/** The tasks that have been loaded, newest first. */
export function TaskList({ project, isFiltered, readOnly }: Props): ReactNode {
  const { edges } = useFragment(TaskListFragmentDoc, project).tasks;
  const tasks = edges.map(({ node }) => node);

  if (tasks.length === 0 && isFiltered) {
    return (
      <Placeholder icon={SearchX} title="No tasks match" text="Try other words, or fewer filters.">
        <Link to="." className="button">
          Clear the filters
        </Link>
      </Placeholder>
    );
  }
  if (tasks.length === 0) {
    const text = readOnly ? 'They show here as they are added.' : 'Add the first one above.';
    return <Placeholder icon={ListChecks} title="No tasks yet" text={text} />;
  }
  return (
    <ul className="rows" aria-label="Tasks" onKeyDown={moveFocus}>
      {tasks.map((task) => (
        <TaskRow key={task.id} task={task} readOnly={readOnly} />
      ))}
    </ul>
  );
}

/** The up and down arrows go to the same control in the next row. */
function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step || !(event.target instanceof HTMLElement)) return;
  const controls = [...event.currentTarget.querySelectorAll<HTMLElement>(event.target.localName)];
  controls[controls.indexOf(event.target) + step]?.focus();
  event.preventDefault();
}
