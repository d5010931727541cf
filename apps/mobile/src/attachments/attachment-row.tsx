import { type ReactNode, useEffect, useRef, useState } from 'react';
import { ActivityIndicator, Pressable, View } from 'react-native';
import { ErrorMessage } from '../errors/error-message.tsx';
import { explain } from '../errors/explain.ts';
import { AttachmentRowFragmentDoc, DeleteAttachmentDocument, type FragmentType } from '../generated/index.ts';
import { useFragment } from '../generated/react.ts';
import { useAccount } from '../sessions/account.ts';
import { Button } from '../ui/button.tsx';
import { useDialog } from '../ui/dialog.tsx';
import { Icon } from '../ui/icon.tsx';
import { useLayout } from '../ui/layout.ts';
import { Text } from '../ui/text.tsx';
import { UserName } from '../users/user-name.tsx';
import { download } from './download.ts';
// No extension, so that Metro picks the platform's file.
import { openFile } from './open-file';

interface Props {
  attachment: FragmentType<typeof AttachmentRowFragmentDoc>;
  canEdit: boolean;
}

/** One file. Pressing it downloads and opens it. */
export function AttachmentRow({ attachment, canEdit }: Props): ReactNode {
  const layout = useLayout();
  const account = useAccount();
  const ask = useDialog();
  const { id, filename, contentType, size, url, uploader } = useFragment(AttachmentRowFragmentDoc, attachment);
  const [isLoading, setLoading] = useState(false);
  const [problem, setProblem] = useState<string>();
  const request = useRef<AbortController>(undefined);
  // A file must not open once its screen has gone, or its user has signed out.
  useEffect(() => () => request.current?.abort(), []);

  async function open(): Promise<void> {
    if (!account) return;
    request.current = new AbortController();
    const { signal } = request.current;
    setProblem(undefined);
    setLoading(true);
    const result = await download(account, url, signal);
    setLoading(false);
    if (signal.aborted) return;
    if ('problem' in result) return setProblem(result.problem);
    await openFile({ id, filename, contentType }, result.bytes).catch(() =>
      setProblem('This device could not open it.'),
    );
  }

  async function remove(): Promise<void> {
    const message = `“${filename}” is deleted for everyone.`;
    if (!account || !(await ask({ title: 'Delete this file?', message, confirm: 'Delete' }))) return;
    const { error } = await account.client.mutate(DeleteAttachmentDocument, { id });
    if (error) setProblem(explain(error));
  }

  return (
    <View role="listitem">
      <View style={layout.row}>
        <Pressable role="button" disabled={isLoading} onPress={open} style={[layout.option, layout.fill]}>
          {isLoading ? <ActivityIndicator aria-label="Downloading" /> : <Icon name="file-text" />}
          <View style={layout.fill}>
            <Text numberOfLines={1} ellipsizeMode="middle">
              {filename}
            </Text>
            <Text variant="caption" color="muted" numberOfLines={1}>
              {formatSize(size)} · <UserName user={uploader} variant="caption" color="muted" />
            </Text>
          </View>
        </Pressable>
        {canEdit && <Button label={`Delete ${filename}`} icon="trash-2" kind="plain" onPress={remove} />}
      </View>
      {problem && <ErrorMessage message={problem} />}
    </View>
  );
}

function formatSize(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 999_500 ? `${Math.round(bytes / 1000)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
