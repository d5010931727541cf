import { type ReactNode, useState } from 'react';
import { ErrorMessage } from '../errors/error-message.tsx';
import { explain } from '../errors/explain.ts';
import { AddMemberDocument, type Role } from '../generated/index.ts';
import { useMutation } from '../generated/react.ts';
import { Button } from '../ui/button.tsx';
import { Field } from '../ui/field.tsx';
import { Sheet } from '../ui/sheet.tsx';
import { RoleOptions } from './role-options.tsx';

/** Adds someone who has an account. The schema's `@invalidates` is what refreshes the list. */
export function AddMemberSheet({ projectId, onClose }: { projectId: string; onClose(): void }): ReactNode {
  const [email, setEmail] = useState('');
  const [role, setRole] = useState<Role>('EDITOR');
  const [addMember, { loading, error }] = useMutation(AddMemberDocument);

  async function submit(): Promise<void> {
    if (loading) return;
    const { data } = await addMember({ input: { projectId, email: email.trim(), role } });
    if (data) onClose();
  }

  return (
    <Sheet title="New member" onClose={onClose}>
      <Field
        label="Email address"
        autoFocus
        inputMode="email"
        autoCapitalize="none"
        autoComplete="off"
        autoCorrect={false}
        value={email}
        onChangeText={setEmail}
        onSubmitEditing={submit}
      />
      <RoleOptions value={role} onChange={setRole} />
      {error && <ErrorMessage message={explain(error)} />}
      <Button label="Add member" disabled={loading} onPress={submit} />
    </Sheet>
  );
}
