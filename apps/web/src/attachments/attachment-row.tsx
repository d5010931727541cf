import { FileText, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useChange } from '../api/use-change.ts';
import {
  AttachmentRowFragmentDoc,
  DeleteAttachmentDocument,
  type FragmentType,
  useFragment,
} from '../generated/index.ts';
import { ConfirmButton } from '../ui/confirm-button.tsx';
import { UserName } from '../users/user-name.tsx';

interface Props {
  attachment: FragmentType<typeof AttachmentRowFragmentDoc>;
  readOnly: boolean;
}

/** One file. Its name downloads it. */
export function AttachmentRow({ attachment, readOnly }: Props): ReactNode {
  const { id, filename, size, url, uploader } = useFragment(AttachmentRowFragmentDoc, attachment);
  const deleteAttachment = useChange(DeleteAttachmentDocument);
  return (
    <li>
      <span className="tile">
        <FileText />
      </span>
      <p className="grow">
        <a href={url} download className="plain cover truncate">
          <strong>{filename}</strong>
        </a>
        <small className="truncate">
          {formatSize(size)} · <UserName user={uploader} />
        </small>
      </p>
      {!readOnly && (
        <ConfirmButton
          className="icon-button"
          label={`Delete ${filename}`}
          question="Delete this file?"
          consequence={`“${filename}” is deleted for everyone.`}
          answer="Delete"
          onConfirm={() => deleteAttachment({ id })}
        >
          <Trash2 />
        </ConfirmButton>
      )}
    </li>
  );
}

function formatSize(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 999_500 ? `${Math.round(bytes / 1000)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
