import { router } from 'expo-router';
import type { ReactNode } from 'react';
import { ErrorMessage } from '../errors/error-message.tsx';
import { explain } from '../errors/explain.ts';
import { DeleteProjectDocument } from '../generated/index.ts';
import { useMutation } from '../generated/react.ts';
import { Button } from '../ui/button.tsx';
import { useDialog } from '../ui/dialog.tsx';

/** Deletes a project, after asking. This needs a connection, and the schema's `@invalidates` refreshes the list. */
export function DeleteProjectButton({ id, name }: { id: string; name: string }): ReactNode {
  const ask = useDialog();
  const [deleteProject, { loading, error }] = useMutation(DeleteProjectDocument);

  async function remove(): Promise<void> {
    const message = 'Its tasks, comments and files are deleted for everyone.';
    if (!(await ask({ title: `Delete “${name}”?`, message, confirm: 'Delete' }))) return;
    if (!(await deleteProject({ id })).error) router.dismissTo('/');
  }

  return (
    <>
      <Button label="Delete project" kind="danger" disabled={loading} onPress={remove} />
      {error && <ErrorMessage message={explain(error)} />}
    </>
  );
}
