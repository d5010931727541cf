import { type ReactNode, useState } from 'react';
import { ErrorMessage } from '../errors/error-message.tsx';
import { explain } from '../errors/explain.ts';
import {
  EditProjectSheetFragmentDoc,
  type FragmentType,
  type ProjectPatch,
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

/** Edits a project, which needs a connection. It sends only what was touched, so another owner's edit stands. */
export function EditProjectSheet(props: {
  project: FragmentType<typeof EditProjectSheetFragmentDoc>;
  onClose(): void;
}): ReactNode {
  const project = useFragment(EditProjectSheetFragmentDoc, props.project);
  const [updateProject, { loading, error }] = useMutation(UpdateProjectDocument);
  const [name, setName] = useState<string>();
  const [description, setDescription] = useState<string>();
  const [status, setStatus] = useState<ProjectStatus>();

  async function save(): Promise<void> {
    const patch: ProjectPatch = {
      ...(name !== undefined && { name }),
      ...(description !== undefined && { description: description.trim() || null }),
      ...(status !== undefined && { status }),
    };
    if (Object.keys(patch).length > 0 && (await updateProject({ id: project.id, patch })).error) return;
    props.onClose();
  }

  return (
    <Sheet title="Edit project" onClose={props.onClose}>
      <Field label="Name" maxLength={100} value={name ?? project.name} onChangeText={setName} />
      <Field
        label="Description"
        multiline
        maxLength={10_000}
        value={description ?? project.description ?? ''}
        onChangeText={setDescription}
      />
      <OptionGroup label="Status">
        {Object.entries(STATUSES).map(([value, { label }]) => (
          <Option
            key={value}
            isChosen={value === (status ?? project.status)}
            onPress={() => setStatus(value as ProjectStatus)}
          >
            <Text>{label}</Text>
          </Option>
        ))}
      </OptionGroup>
      {error && <ErrorMessage message={explain(error)} />}
      <Button label="Save" disabled={loading} onPress={save} />
    </Sheet>
  );
}
