import { type ReactNode, useId, useRef, useState } from 'react';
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
  const assignee = task.assignee?.id ?? null;
  // An open menu hides a change that arrives meanwhile.
  const atOpening = useRef<{ assignee: string | null }>(undefined);
  // A date that is half typed, such as one in the year 20, must stay in its box without being saved.
  const [partDate, setPartDate] = useState<{ text: string; base: string | null }>();

  function noteAssignee(): void {
    atOpening.current = { assignee };
  }

  function assign(assigneeId: string | null): void {
    void update({ assigneeId }, atOpening.current ?? { assignee });
    atOpening.current = undefined;
  }

  function changeDate({ value, validity }: HTMLInputElement): void {
    const base = partDate ? partDate.base : task.dueDate;
    const dueDate = value || null;
    setPartDate(validity.valid ? undefined : { text: value, base });
    if (validity.valid && dueDate !== base) void update({ dueDate }, { dueDate: base });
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
            value={assignee ?? ''}
            disabled={readOnly}
            onPointerDown={noteAssignee}
            onKeyDown={noteAssignee}
            onChange={({ target }) => assign(target.value || null)}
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
          value={partDate?.text ?? task.dueDate ?? ''}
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
