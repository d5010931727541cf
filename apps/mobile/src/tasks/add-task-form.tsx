import { type ReactNode, useState } from 'react';
import { Button, TextInput, View } from 'react-native';
import { client } from '../api/client.ts';
import { ErrorMessage } from '../errors/error-message.tsx';
import { AddTaskDocument } from '../generated/index.ts';
import { styles } from '../styles.ts';

/** Adds a task. The answer holds the project's new list, which is how the cache learns of it. */
export function AddTaskForm({ projectId }: { projectId: string }): ReactNode {
  const [title, setTitle] = useState('');
  const [sending, setSending] = useState(false);
  const [error, setError] = useState<Error>();

  async function submit(): Promise<void> {
    if (sending) return;
    setSending(true);
    const result = await client.mutate(AddTaskDocument, { input: { projectId, title } });
    setSending(false);
    setError(result.error);
    if (!result.error) setTitle('');
  }

  return (
    <>
      <View style={styles.row}>
        <TextInput
          aria-label="New task"
          placeholder="New task"
          value={title}
          readOnly={sending}
          onChangeText={setTitle}
          onSubmitEditing={submit}
          style={[styles.fill, styles.input]}
        />
        <Button title="Add" disabled={sending} onPress={submit} />
      </View>
      {error && <ErrorMessage error={error} />}
    </>
  );
}
