import { type ReactNode, useState } from 'react';
import { Calendar } from '../dates/calendar.tsx';
import { formatDay } from '../dates/days.ts';
import { DueDateFieldFragmentDoc, type FragmentType } from '../generated/index.ts';
import { useFragment } from '../generated/react.ts';
import { Button } from '../ui/button.tsx';
import { Property } from '../ui/property.tsx';
import { Sheet } from '../ui/sheet.tsx';
import { Text } from '../ui/text.tsx';
import { useUpdateTask } from './use-update-task.ts';

/** Shows when a task is due, and changes that. */
export function DueDateField(props: {
  task: FragmentType<typeof DueDateFieldFragmentDoc>;
  disabled: boolean;
}): ReactNode {
  const { id, dueDate } = useFragment(DueDateFieldFragmentDoc, props.task);
  const update = useUpdateTask(id);
  const [isOpen, setOpen] = useState(false);

  function pick(day: string | null): void {
    setOpen(false);
    if (day !== dueDate) void update({ dueDate: day });
  }

  return (
    <>
      <Property icon="calendar" label="Due date" disabled={props.disabled} onPress={() => setOpen(true)}>
        <Text color={dueDate ? 'text' : 'muted'}>{dueDate ? formatDay(dueDate) : 'None'}</Text>
      </Property>
      {isOpen && (
        <Sheet title="Due date" onClose={() => setOpen(false)}>
          <Calendar value={dueDate} onPick={pick} />
          {dueDate && <Button label="Remove the date" kind="secondary" onPress={() => pick(null)} />}
        </Sheet>
      )}
    </>
  );
}
