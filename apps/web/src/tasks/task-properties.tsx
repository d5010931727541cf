import { type ReactNode, useId, useState } from 'react';
import { formatMoment } from '../dates/days.ts';
import {
  type FragmentType,
  type MemberOptionsFragmentDoc,
  TaskPropertiesFragmentDoc,
  useFragment,
} from '../generated/index.ts';
import { MemberOptions } from '../members/member-options.tsx';
import { Avatar } from '../users/avatar.tsx';
import { useUpdateTask } from './use-update-task.ts';

interface Props {
  task: FragmentType<typeof TaskPropertiesFragmentDoc>;
  project: FragmentType<typeof MemberOptionsFragmentDoc>;
  readOnly: boolean;
}

/** Who has a task, and when it is due. */
export function TaskProperties({ project, readOnly, ...props }: Props): ReactNode {
  const task = useFragment(TaskPropertiesFragmentDoc, props.task);
  const update = useUpdateTask(task.id);
  const assigneeField = useId();
  // A date that is half typed, such as one in the year 20, must stay in its box without being saved.
  const [partDate, setPartDate] = useState<string>();

  function changeDate({ value, validity }: HTMLInputElement): void {
    setPartDate(validity.valid ? undefined : value);
    if (validity.valid) void update({ dueDate: value || null });
  }

  return (
    <section className="card stack task-properties" aria-label="Details">
      <div className="row">
        <span className="field grow">Status</span>
        <span className="badge" data-status={task.completed ? 'COMPLETED' : 'ACTIVE'}>
          {task.completed ? 'Done' : 'Open'}
        </span>
      </div>
      <div className="field">
        <label htmlFor={assigneeField}>Assignee</label>
        <div className="assignee">
          {task.assignee ? <Avatar user={task.assignee} decorative /> : <span className="avatar nobody" />}
          <select
            id={assigneeField}
            className="input"
            value={task.assignee?.id ?? ''}
            disabled={readOnly}
            onChange={({ target }) => update({ assigneeId: target.value || null })}
          >
            <option value="">Unassigned</option>
            <MemberOptions project={project} />
          </select>
        </div>
      </div>
      <label className="field">
        Due date
        <input
          className="input"
          type="date"
          min="1900-01-01"
          max="9999-12-31"
          value={partDate ?? task.dueDate ?? ''}
          disabled={readOnly}
          onChange={({ target }) => changeDate(target)}
          onBlur={() => setPartDate(undefined)}
        />
      </label>
      <small>
        Added: <time dateTime={task.createdAt}>{formatMoment(task.createdAt)}</time>
      </small>
    </section>
  );
}
