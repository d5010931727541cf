import { type ReactNode, useState } from 'react';
import { Calendar } from '../dates/calendar.tsx';
import { formatDay } from '../dates/days.ts';
import { DueDateFieldFragmentDoc, type FragmentType } from '../generated/index.ts';
import { useFragment } from '../generated/react.ts';
import { Button } from '../ui/button.tsx';
import { Property } from '../ui/property.tsx';
import { Sheet } from '../ui/sheet.tsx';
import { Text } from '../ui/text.tsx';
import { type TaskBase, useUpdateTask } from './use-update-task.ts';

/** Shows when a task is due, and changes that. */
export function DueDateField(props: {
  task: FragmentType<typeof DueDateFieldFragmentDoc>;
  disabled: boolean;
}): ReactNode {
  const { id, dueDate } = useFragment(DueDateFieldFragmentDoc, props.task);
  const update = useUpdateTask(id);
  // While the sheet is open, the date that the task had when it opened.
  const [base, setBase] = useState<TaskBase>();
  const close = (): void => setBase(undefined);

  function pick(day: string | null): void {
    close();
    if (base && day !== dueDate) void update({ dueDate: day }, base);
  }

  return (
    <>
      <Property icon="calendar" label="Due date" disabled={props.disabled} onPress={() => setBase({ dueDate })}>
        <Text color={dueDate ? 'text' : 'muted'}>{dueDate ? formatDay(dueDate) : 'None'}</Text>
      </Property>
      {base && (
        <Sheet title="Due date" onClose={close}>
          <Calendar value={dueDate} onPick={pick} />
          {dueDate && <Button label="Remove the date" kind="secondary" onPress={() => pick(null)} />}
        </Sheet>
      )}
    </>
  );
}
