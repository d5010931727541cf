import { router } from 'expo-router';
import { type ReactNode, useState } from 'react';
import { ErrorMessage } from '../errors/error-message.tsx';
import { explain } from '../errors/explain.ts';
import { CreateProjectDocument } from '../generated/index.ts';
import { useMutation } from '../generated/react.ts';
import { Button } from '../ui/button.tsx';
import { Field } from '../ui/field.tsx';
import { Sheet } from '../ui/sheet.tsx';

/** Makes a project and opens it. This needs a connection. */
export function NewProjectSheet({ onClose }: { onClose(): void }): ReactNode {
  const [name, setName] = useState('');
  const [description, setDescription] = useState('');
  const [createProject, { loading, error }] = useMutation(CreateProjectDocument);

  async function submit(): Promise<void> {
    const { data } = await createProject({ input: { name, description: description.trim() || null } });
    if (!data) return;
    onClose();
    router.push(`/projects/${data.createProject.id}`);
  }

  return (
    <Sheet title="New project" onClose={onClose}>
      <Field label="Name" autoFocus maxLength={100} value={name} onChangeText={setName} />
      <Field label="Description" multiline maxLength={10_000} value={description} onChangeText={setDescription} />
      {error && <ErrorMessage message={explain(error)} />}
      <Button label="Create project" disabled={loading} onPress={submit} />
    </Sheet>
  );
}
