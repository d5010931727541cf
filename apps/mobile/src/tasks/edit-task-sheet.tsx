import type { ReactNode } from 'react';
import { useDraft } from '../conflicts/use-draft.ts';
import { ErrorMessage } from '../errors/error-message.tsx';
import { EditTaskSheetFragmentDoc, type FragmentType } from '../generated/index.ts';
import { useFragment } from '../generated/react.ts';
import { Button } from '../ui/button.tsx';
import { Field } from '../ui/field.tsx';
import { Sheet } from '../ui/sheet.tsx';
import { useUpdateTask } from './use-update-task.ts';

/** Edits a task's words. It sends only what was typed in, so a teammate's edit of the other field stands. */
export function EditTaskSheet(props: {
  task: FragmentType<typeof EditTaskSheetFragmentDoc>;
  /** The task has been deleted, or closed to the user, since the sheet opened. */
  isGone: boolean;
  onClose(): void;
}): ReactNode {
  const task = useFragment(EditTaskSheetFragmentDoc, props.task);
  const update = useUpdateTask(task.id);
  const { values, set, patch, base } = useDraft({ title: task.title, description: task.description });
  const isBlank = values.title.trim() === '';

  function save(): void {
    if (isBlank) return;
    if (Object.keys(patch).length > 0) void update(patch, base);
    props.onClose();
  }

  return (
    <Sheet title="Edit task" onClose={props.onClose}>
      <Field
        label="Title"
        maxLength={200}
        value={values.title}
        onChangeText={(text) => set('title', text)}
        onSubmitEditing={save}
      />
      {isBlank && <ErrorMessage message="A title cannot be empty." />}
      <Field
        label="Description"
        multiline
        maxLength={10_000}
        value={values.description ?? ''}
        onChangeText={(text) => set('description', text)}
      />
      {props.isGone && <ErrorMessage message="This task is gone. Saving keeps your text under Unsent changes." />}
      <Button label="Save" disabled={isBlank} onPress={save} />
    </Sheet>
  );
}
