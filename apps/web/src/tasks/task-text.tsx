import type { ReactNode } from 'react';
import { type FragmentType, TaskTextFragmentDoc, useFragment } from '../generated/index.ts';
import { InlineText } from '../ui/inline-text.tsx';
import { DoneCheckbox } from './done-checkbox.tsx';
import { useUpdateTask } from './use-update-task.ts';

/** A task's title and description, edited in place. */
export function TaskText(props: { task: FragmentType<typeof TaskTextFragmentDoc>; readOnly: boolean }): ReactNode {
  const { readOnly } = props;
  const task = useFragment(TaskTextFragmentDoc, props.task);
  const update = useUpdateTask(task.id);
  return (
    <div className="task-text">
      <title>{`${task.title} · Tracker`}</title>
      <h1 className="unseen">{task.title}</h1>
      <DoneCheckbox task={task} readOnly={readOnly} />
      <InlineText
        label="Title"
        className="task-title"
        value={task.title}
        maxLength={200}
        readOnly={readOnly}
        onSave={(title, base) => update({ title }, { title: base })}
      />
      <InlineText
        label="Description"
        className="task-description"
        value={task.description}
        placeholder={readOnly ? 'No description' : 'Add a description…'}
        maxLength={10_000}
        multiline
        readOnly={readOnly}
        onSave={(description, base) => update({ description: description || null }, { description: base })}
      />
    </div>
  );
}
