import { type ReactNode, useState } from 'react';
import { View } from 'react-native';
import { ErrorMessage } from '../errors/error-message.tsx';
import { explain } from '../errors/explain.ts';
import {
  AddAttachmentDocument,
  AttachmentListFragmentDoc,
  type ClientError,
  type FragmentType,
} from '../generated/index.ts';
import { useClient, useFragment } from '../generated/react.ts';
import { Button } from '../ui/button.tsx';
import { useLayout } from '../ui/layout.ts';
import { Text } from '../ui/text.tsx';
import { AttachmentRow } from './attachment-row.tsx';
// No extension, so that Metro picks the platform's file.
import { withPickedFiles } from './pick-files';

interface Props {
  task: FragmentType<typeof AttachmentListFragmentDoc>;
  canEdit: boolean;
}

/** A task's files, and the button that adds more. The schema's `@invalidates` is what refreshes the list. */
export function AttachmentList({ task, canEdit }: Props): ReactNode {
  const layout = useLayout();
  const client = useClient();
  const { id, attachments } = useFragment(AttachmentListFragmentDoc, task);
  const [uploading, setUploading] = useState<string>();
  const [problem, setProblem] = useState<string>();

  async function attach(): Promise<void> {
    setProblem(undefined);
    await withPickedFiles(async (files) => {
      for (const file of files) {
        setUploading(file.name);
        const { error } = await client.mutate(AddAttachmentDocument, { taskId: id, file });
        if (!error) continue;
        return setProblem(`“${file.name}” was not attached. ${explainUpload(error)}`);
      }
    }).catch(() => setProblem('This device could not hand over the files.'));
    setUploading(undefined);
  }

  return (
    <View style={layout.card}>
      <View style={layout.row}>
        <Text role="heading" variant="heading" style={layout.fill}>
          Attachments
        </Text>
        {canEdit && (
          <Button label="Attach files" icon="paperclip" kind="plain" disabled={!!uploading} onPress={attach} />
        )}
      </View>
      {attachments.length > 0 && (
        <View role="list" aria-label="Attachments" style={layout.lines}>
          {attachments.map((attachment) => (
            <AttachmentRow key={attachment.id} attachment={attachment} canEdit={canEdit} />
          ))}
        </View>
      )}
      {(uploading || attachments.length === 0) && (
        <Text aria-live="polite" color="muted">
          {uploading ? `Uploading ${uploading}…` : 'No files yet.'}
        </Text>
      )}
      {problem && <ErrorMessage message={problem} />}
    </View>
  );
}

function explainUpload(error: ClientError): string {
  if (error.kind === 'storage') return 'It cannot be read.';
  const { limit, maximum } = error.errors[0]?.extensions ?? {};
  return limit === 'uploadBytes' ? `A file can have at most ${Number(maximum) / 2 ** 20} MB.` : explain(error);
}
