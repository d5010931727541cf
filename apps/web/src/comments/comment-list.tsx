import type { ReactNode } from 'react';
import { CommentListFragmentDoc, type FragmentType, useFragment } from '../generated/index.ts';
import { LoadMore, type Pages } from '../ui/load-more.tsx';
import { AddCommentForm } from './add-comment-form.tsx';
import { CommentRow } from './comment-row.tsx';
import './comments.css';

interface Props {
  task: FragmentType<typeof CommentListFragmentDoc>;
  pages: Pages;
  isOwner: boolean;
}

/** A task's comments, newest first, under the box for a new one. */
export function CommentList({ task, pages, isOwner }: Props): ReactNode {
  const { id, comments, commentCount } = useFragment(CommentListFragmentDoc, task);
  return (
    <section className="stack">
      <h2>Comments</h2>
      <AddCommentForm taskId={id} />
      {comments.edges.length === 0 ? (
        <p className="muted">{commentCount > 0 ? 'The comments have not been loaded yet.' : 'No comments yet.'}</p>
      ) : (
        <ul className="stack" aria-label="Comments">
          {comments.edges.map(({ node }) => (
            <CommentRow key={node.id} comment={node} isOwner={isOwner} />
          ))}
        </ul>
      )}
      <LoadMore pages={pages}>Show older comments</LoadMore>
    </section>
  );
}
