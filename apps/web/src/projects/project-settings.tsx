import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useMutation } from 'urql';
import { ErrorMessage } from '../errors/error-message.tsx';
import {
  DeleteProjectDocument,
  type FragmentType,
  ProjectSettingsFragmentDoc,
  type ProjectStatus,
  UpdateProjectDocument,
  useFragment,
} from '../generated/index.ts';
import { ConfirmButton } from '../ui/confirm-button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Form, type Values } from '../ui/form.tsx';
import { ProjectFields } from './project-fields.tsx';
import { STATUSES } from './status-badge.tsx';

interface Props {
  project: FragmentType<typeof ProjectSettingsFragmentDoc>;
  onClose(): void;
}

/** The dialog in which an owner edits or deletes a project. */
export function ProjectSettings({ onClose, ...props }: Props): ReactNode {
  const { id, name, description, status } = useFragment(ProjectSettingsFragmentDoc, props.project);
  const navigate = useNavigate();
  const [update, updateProject] = useMutation(UpdateProjectDocument);
  const [deletion, deleteProject] = useMutation(DeleteProjectDocument);

  async function save(values: Values): Promise<void> {
    const patch = {
      name: values('name'),
      description: values('description') || null,
      status: values('status') as ProjectStatus,
    };
    if (!(await updateProject({ id, patch })).error) onClose();
  }

  async function remove(): Promise<void> {
    if (!(await deleteProject({ id })).error) await navigate('/');
  }

  return (
    <Dialog title="Project settings" onClose={onClose}>
      <Form isBusy={update.fetching} onSubmit={save}>
        <ProjectFields name={name} description={description} />
        <label className="field">
          Status
          <select className="input" name="status" defaultValue={status}>
            {Object.entries(STATUSES).map(([value, label]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
        </label>
        <ErrorMessage error={deletion.error ?? update.error} />
        <div className="actions">
          <ConfirmButton
            className="button quiet apart"
            question={`Delete “${name}”?`}
            consequence="Its tasks, comments and files are deleted for everyone."
            answer="Delete"
            onConfirm={remove}
          >
            Delete project
          </ConfirmButton>
          <button type="button" className="button" onClick={onClose}>
            Cancel
          </button>
          <button type="submit" className="button primary">
            Save
          </button>
        </div>
      </Form>
    </Dialog>
  );
}
