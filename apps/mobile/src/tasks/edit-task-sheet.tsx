import { type ReactNode, useState } from 'react';
import { ErrorMessage } from '../errors/error-message.tsx';
import { EditTaskSheetFragmentDoc, type FragmentType, type TaskPatch } from '../generated/index.ts';
import { useFragment } from '../generated/react.ts';
import { Button } from '../ui/button.tsx';
import { Field } from '../ui/field.tsx';
import { Sheet } from '../ui/sheet.tsx';
import { useUpdateTask } from './use-update-task.ts';

/** Edits a task's words. It sends only what was typed in, so a teammate's edit of the other field stands. */
export function EditTaskSheet(props: {
  task: FragmentType<typeof EditTaskSheetFragmentDoc>;
  onClose(): void;
}): ReactNode {
  const task = useFragment(EditTaskSheetFragmentDoc, props.task);
  const update = useUpdateTask(task.id);
  const [title, setTitle] = useState<string>();
  const [description, setDescription] = useState<string>();
  const isBlank = title?.trim() === '';

  function save(): void {
    if (isBlank) return;
    const patch: TaskPatch = {
      ...(title !== undefined && { title: title.trim() }),
      ...(description !== undefined && { description: description.trim() || null }),
    };
    if (Object.keys(patch).length > 0) void update(patch);
    props.onClose();
  }

  return (
    <Sheet title="Edit task" onClose={props.onClose}>
      <Field label="Title" maxLength={200} value={title ?? task.title} onChangeText={setTitle} onSubmitEditing={save} />
      {isBlank && <ErrorMessage message="A title cannot be empty." />}
      <Field
        label="Description"
        multiline
        maxLength={10_000}
        value={description ?? task.description ?? ''}
        onChangeText={setDescription}
      />
      <Button label="Save" disabled={isBlank} onPress={save} />
    </Sheet>
  );
}
