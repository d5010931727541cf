import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { useMutation } from 'urql';
import type { Conflict, Wordings } from '../conflicts/conflict.ts';
import { ConflictForm } from '../conflicts/conflict-form.tsx';
import { conflictIn, type Edit, resolveEdit } from '../conflicts/edit.ts';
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

const WORDINGS: Wordings = {
  name: { label: 'Name', text: { maxLength: 100 } },
  description: { label: 'Description', text: { maxLength: 10_000, multiline: true } },
  status: { label: 'Status', describe: (status) => STATUSES[status as ProjectStatus] },
};

interface Props {
  project: FragmentType<typeof ProjectSettingsFragmentDoc>;
  onClose(): void;
}

/** The dialog in which an owner edits or deletes a project. */
export function ProjectSettings({ onClose, ...props }: Props): ReactNode {
  const project = useFragment(ProjectSettingsFragmentDoc, props.project);
  const { id } = project;
  // The form keeps what it opened with, so that is what its edit is based on.
  const [seen] = useState({ name: project.name, description: project.description, status: project.status });
  const [crossed, setCrossed] = useState<{ edit: Edit; conflict: Conflict }>();
  const navigate = useNavigate();
  const [update, updateProject] = useMutation(UpdateProjectDocument);
  const [deletion, deleteProject] = useMutation(DeleteProjectDocument);

  async function send(edit: Edit): Promise<void> {
    const { patch, base } = edit;
    if (Object.keys(patch).length === 0) return onClose();
    const { error } = await updateProject({ id, patch }, { cache: { base } });
    const conflict = conflictIn(error);
    if (conflict) setCrossed({ edit, conflict });
    if (!error) onClose();
  }

  function save(values: Values): Promise<void> {
    const changed = Object.entries(seen).filter(([field, value]) => values(field) !== (value ?? ''));
    const typed = (field: string): string | null => (field === 'description' ? values(field) || null : values(field));
    return send({ patch: Object.fromEntries(changed.map(([field]) => [field, typed(field)])), base: seen });
  }

  async function remove(): Promise<void> {
    if (!(await deleteProject({ id })).error) await navigate('/');
  }

  if (crossed) {
    const { edit, conflict } = crossed;
    return (
      // A dialog of its own takes the focus, which has gone with the form.
      <Dialog key="conflict" title="Choose what to keep" onClose={onClose}>
        <p className="muted">Someone else changed this project while you were editing it.</p>
        <ConflictForm
          conflict={conflict}
          wordings={WORDINGS}
          isBusy={update.fetching}
          onResolve={(chosen) => send(resolveEdit(edit, conflict, chosen))}
          cancel="Cancel"
          onCancel={onClose}
        >
          {!conflictIn(update.error) && <ErrorMessage error={update.error} />}
        </ConflictForm>
      </Dialog>
    );
  }
  return (
    <Dialog title="Project settings" onClose={onClose}>
      <Form isBusy={update.fetching} onSubmit={save}>
        <ProjectFields name={seen.name} description={seen.description} />
        <label className="field">
          Status
          <select className="input" name="status" defaultValue={seen.status}>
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
            question={`Delete “${project.name}”?`}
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
