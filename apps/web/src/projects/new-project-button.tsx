import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { useMutation } from 'urql';
import { ErrorMessage } from '../errors/error-message.tsx';
import { CreateProjectDocument } from '../generated/index.ts';
import { Dialog } from '../ui/dialog.tsx';
import { Form, type Values } from '../ui/form.tsx';
import { ProjectFields } from './project-fields.tsx';

/** Makes a project in a dialog, and opens it. */
export function NewProjectButton(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" className="button primary" onClick={() => setOpen(true)}>
        <Plus />
        New project
      </button>
      {isOpen && <NewProjectDialog onClose={() => setOpen(false)} />}
    </>
  );
}

function NewProjectDialog({ onClose }: { onClose(): void }): ReactNode {
  const navigate = useNavigate();
  const [{ fetching, error }, createProject] = useMutation(CreateProjectDocument);

  async function submit(values: Values): Promise<void> {
    const { data } = await createProject({
      input: { name: values('name'), description: values('description') || null },
    });
    if (data) await navigate(`/projects/${data.createProject.id}`);
  }

  return (
    <Dialog title="New project" onClose={onClose}>
      <Form isBusy={fetching} onSubmit={submit}>
        <ProjectFields />
        <ErrorMessage error={error} />
        <div className="actions">
          <button type="button" className="button" onClick={onClose}>
            Cancel
          </button>
          <button type="submit" className="button primary">
            Create
          </button>
        </div>
      </Form>
    </Dialog>
  );
}
