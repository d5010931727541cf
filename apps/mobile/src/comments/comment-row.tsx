import type { ReactNode } from 'react';
import { StyleSheet, View } from 'react-native';
import { formatMoment } from '../dates/days.ts';
import { CommentRowFragmentDoc, type FragmentType } from '../generated/index.ts';
import { useFragment } from '../generated/react.ts';
import { useAccount } from '../sessions/account.ts';
import { Text } from '../ui/text.tsx';
import { space } from '../ui/theme.ts';
import { Avatar } from '../users/avatar.tsx';
import { UserName } from '../users/user-name.tsx';
import { DeleteCommentButton } from './delete-comment-button.tsx';

/** One comment. Its author and the project's owners can delete it. */
export function CommentRow(props: {
  comment: FragmentType<typeof CommentRowFragmentDoc>;
  isOwner: boolean;
}): ReactNode {
  const { id, author, body, createdAt } = useFragment(CommentRowFragmentDoc, props.comment);
  const isAuthor = useAccount()?.user.id === author.id;
  return (
    <View role="listitem" style={styles.row}>
      <Avatar user={author} decorative />
      <View style={styles.words}>
        <View style={styles.byline}>
          <UserName user={author} variant="label" />
          <Text variant="caption" color="muted">
            {formatMoment(createdAt)}
          </Text>
        </View>
        <Text selectable>{body}</Text>
      </View>
      {(isAuthor || props.isOwner) && <DeleteCommentButton id={id} />}
    </View>
  );
}

const styles = StyleSheet.create({
  row: { flexDirection: 'row', alignItems: 'flex-start', gap: space.md },
  words: { flex: 1, gap: 2 },
  byline: { flexDirection: 'row', flexWrap: 'wrap', alignItems: 'baseline', columnGap: space.sm },
});
