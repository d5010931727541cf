import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useChange } from '../api/use-change.ts';
import { formatMoment } from '../dates/days.ts';
import { CommentRowFragmentDoc, DeleteCommentDocument, type FragmentType, useFragment } from '../generated/index.ts';
import { useAccount } from '../sessions/account.ts';
import { ConfirmButton } from '../ui/confirm-button.tsx';
import { Avatar } from '../users/avatar.tsx';
import { UserName } from '../users/user-name.tsx';

/** One comment. Its author and the project's owners can delete it. */
export function CommentRow(props: {
  comment: FragmentType<typeof CommentRowFragmentDoc>;
  isOwner: boolean;
}): ReactNode {
  const { id, body, createdAt, author } = useFragment(CommentRowFragmentDoc, props.comment);
  const isAuthor = useAccount()?.userId === author.id;
  const deleteComment = useChange(DeleteCommentDocument);
  return (
    <li className="comment">
      <Avatar user={author} decorative />
      <div className="grow">
        <strong>
          <UserName user={author} />
        </strong>{' '}
        <small>
          <time dateTime={createdAt}>{formatMoment(createdAt)}</time>
        </small>
        <p dir="auto">{body}</p>
      </div>
      {(isAuthor || props.isOwner) && (
        <ConfirmButton
          className="icon-button"
          label="Delete the comment"
          question="Delete this comment?"
          consequence="It is deleted for everyone."
          answer="Delete"
          onConfirm={() => deleteComment({ id })}
        >
          <Trash2 />
        </ConfirmButton>
      )}
    </li>
  );
}
