import { Calendar, CalendarX, type LucideIcon, MessageSquare, Paperclip } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { Link } from 'react-router';
import { usePreload } from '../api/use-preload.ts';
import { formatDay, inDays } from '../dates/days.ts';
import { type FragmentType, TaskRowFragmentDoc, useFragment } from '../generated/index.ts';
import { Avatar } from '../users/avatar.tsx';
import { DoneCheckbox } from './done-checkbox.tsx';

interface Props {
  task: FragmentType<typeof TaskRowFragmentDoc>;
  readOnly: boolean;
}

/** One task in a list. It renders again only when its own data changes. */
export const TaskRow = memo(function TaskRow(props: Props): ReactNode {
  const task = useFragment(TaskRowFragmentDoc, props.task);
  const preloading = usePreload(async (client) => (await import('./task-page.tsx')).preloadTask(client, task.id));
  return (
    <li className="task-row" data-done={task.completed}>
      <DoneCheckbox task={task} readOnly={props.readOnly} />
      <Link to={`/tasks/${task.id}`} className="plain cover" {...preloading}>
        {task.title}
      </Link>
      <span className="task-facts">
        <Count icon={Paperclip} label="Attachments" count={task.attachments.length} />
        <Count icon={MessageSquare} label="Comments" count={task.commentCount} />
        {task.dueDate && <DueDate day={task.dueDate} isLate={!task.completed && task.dueDate < inDays(0)} />}
      </span>
      {task.assignee ? <Avatar user={task.assignee} /> : <span className="avatar nobody" title="Unassigned" />}
    </li>
  );
});

function Count({ icon: Icon, label, count }: { icon: LucideIcon; label: string; count: number }): ReactNode {
  if (count === 0) return null;
  return (
    <span className="fact">
      <Icon role="img" aria-label={label} />
      {count}
    </span>
  );
}

function DueDate({ day, isLate }: { day: string; isLate: boolean }): ReactNode {
  return (
    <span className="fact due" data-late={isLate}>
      {isLate ? <CalendarX role="img" aria-label="Overdue" /> : <Calendar role="img" aria-label="Due" />}
      <time dateTime={day}>{formatDay(day)}</time>
    </span>
  );
}
