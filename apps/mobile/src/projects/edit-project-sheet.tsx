import { type ReactNode, useState } from 'react';
import type { Conflict, Wordings } from '../conflicts/conflict.ts';
import { ConflictForm } from '../conflicts/conflict-form.tsx';
import { conflictIn, type Edit, resolveEdit } from '../conflicts/edit.ts';
import { useDraft } from '../conflicts/use-draft.ts';
import { ErrorMessage } from '../errors/error-message.tsx';
import { explain } from '../errors/explain.ts';
import {
  EditProjectSheetFragmentDoc,
  type FragmentType,
  type ProjectStatus,
  UpdateProjectDocument,
} from '../generated/index.ts';
import { useFragment, useMutation } from '../generated/react.ts';
import { Button } from '../ui/button.tsx';
import { Field } from '../ui/field.tsx';
import { Option, OptionGroup } from '../ui/option.tsx';
import { Sheet } from '../ui/sheet.tsx';
import { Text } from '../ui/text.tsx';
import { STATUSES } from './status-badge.tsx';

const WORDINGS: Wordings = {
  name: { label: 'Name', text: { maxLength: 100 } },
  description: { label: 'Description', text: { maxLength: 10_000, multiline: true } },
  status: { label: 'Status', describe: (status) => STATUSES[status as ProjectStatus]?.label ?? String(status) },
};

/** Edits a project, which needs a connection. It sends only what was touched, so another owner's edit stands. */
export function EditProjectSheet(props: {
  project: FragmentType<typeof EditProjectSheetFragmentDoc>;
  onClose(): void;
}): ReactNode {
  const project = useFragment(EditProjectSheetFragmentDoc, props.project);
  const [updateProject, { loading, error }] = useMutation(UpdateProjectDocument);
  const { values, set, patch, base } = useDraft({
    name: project.name,
    description: project.description,
    status: project.status,
  });
  const [crossed, setCrossed] = useState<{ edit: Edit; conflict: Conflict }>();
  const problem = error && !conflictIn(error) && <ErrorMessage message={explain(error)} />;

  async function send(edit: Edit): Promise<void> {
    if (Object.keys(edit.patch).length === 0) return props.onClose();
    const result = await updateProject({ id: project.id, patch: edit.patch }, { base: edit.base });
    const conflict = conflictIn(result.error);
    if (conflict) setCrossed({ edit, conflict });
    if (!result.error) props.onClose();
  }

  if (crossed) {
    const { edit, conflict } = crossed;
    return (
      <Sheet title="Choose what to keep" onClose={props.onClose}>
        <Text color="muted">Someone else changed this project while you were editing it.</Text>
        <ConflictForm
          conflict={conflict}
          wordings={WORDINGS}
          isBusy={loading}
          onResolve={(chosen) => send(resolveEdit(edit, conflict, chosen))}
        />
        {problem}
      </Sheet>
    );
  }
  return (
    <Sheet title="Edit project" onClose={props.onClose}>
      <Field label="Name" maxLength={100} value={values.name} onChangeText={(text) => set('name', text)} />
      <Field
        label="Description"
        multiline
        maxLength={10_000}
        value={values.description ?? ''}
        onChangeText={(text) => set('description', text)}
      />
      <OptionGroup label="Status">
        {Object.entries(STATUSES).map(([value, { label }]) => (
          <Option key={value} isChosen={value === values.status} onPress={() => set('status', value as ProjectStatus)}>
            <Text>{label}</Text>
          </Option>
        ))}
      </OptionGroup>
      {problem}
      <Button label="Save" disabled={loading} onPress={() => send({ patch, base })} />
    </Sheet>
  );
}
