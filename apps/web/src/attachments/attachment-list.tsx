import { Paperclip } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { useChange } from '../api/use-change.ts';
import {
  AddAttachmentDocument,
  AttachmentListFragmentDoc,
  type FragmentType,
  useFragment,
} from '../generated/index.ts';
import { AttachmentRow } from './attachment-row.tsx';

interface Props {
  task: FragmentType<typeof AttachmentListFragmentDoc>;
  readOnly: boolean;
}

/** A task's files, and the button that adds more. */
export function AttachmentList({ task, readOnly }: Props): ReactNode {
  const { id, attachments } = useFragment(AttachmentListFragmentDoc, task);
  const addAttachment = useChange(AddAttachmentDocument);
  const picker = useRef<HTMLInputElement>(null);
  const [uploading, setUploading] = useState<string>();

  async function upload(input: HTMLInputElement): Promise<void> {
    const files = [...(input.files ?? [])];
    // Otherwise choosing the same file again would be no change.
    input.value = '';
    for (const file of files) {
      setUploading(file.name);
      if (!(await addAttachment({ taskId: id, file }, { whenFailed: `“${file.name}” was not attached.` }))) break;
    }
    setUploading(undefined);
  }

  return (
    <section className="stack">
      <div className="row">
        <h2 className="grow">Attachments</h2>
        {!readOnly && (
          <button type="button" className="button" aria-busy={!!uploading} onClick={() => picker.current?.click()}>
            <Paperclip />
            Attach files
          </button>
        )}
        <input ref={picker} type="file" multiple hidden onChange={({ target }) => upload(target)} />
      </div>
      {attachments.length > 0 && (
        <ul className="card rows" aria-label="Attachments">
          {attachments.map((attachment) => (
            <AttachmentRow key={attachment.id} attachment={attachment} readOnly={readOnly} />
          ))}
        </ul>
      )}
      {(uploading || attachments.length === 0) && (
        <p className="muted" role="status">
          {uploading ? `Uploading ${uploading}…` : 'No files yet.'}
        </p>
      )}
    </section>
  );
}
