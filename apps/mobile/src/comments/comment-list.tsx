import type { ReactNode } from 'react';
import { View } from 'react-native';
import { CommentListFragmentDoc, type FragmentType } from '../generated/index.ts';
import { useFragment } from '../generated/react.ts';
import { useLayout } from '../ui/layout.ts';
import { More, type Paging } from '../ui/more.tsx';
import { Text } from '../ui/text.tsx';
import { CommentRow } from './comment-row.tsx';

interface Props {
  task: FragmentType<typeof CommentListFragmentDoc>;
  paging: Paging;
  isOwner: boolean;
}

/** A task's comments, newest first. */
export function CommentList({ task, paging, isOwner }: Props): ReactNode {
  const layout = useLayout();
  const { comments, commentCount } = useFragment(CommentListFragmentDoc, task);
  const { edges } = comments;
  const empty = commentCount > 0 ? 'The comments have not been loaded yet.' : 'Nobody has said anything yet.';
  return (
    <View style={[layout.card, layout.stack]}>
      <Text role="heading" variant="heading">
        Comments
      </Text>
      {edges.length === 0 && <Text color="muted">{empty}</Text>}
      <View role="list" aria-label="Comments" style={layout.stack}>
        {edges.map(({ node }) => (
          <CommentRow key={node.id} comment={node} isOwner={isOwner} />
        ))}
      </View>
      <More label="Show older comments" paging={paging} />
    </View>
  );
}
