import type { ReactNode } from 'react';
import { StyleSheet, View } from 'react-native';
import { formatMoment } from '../dates/days.ts';
import { CommentRowFragmentDoc, type FragmentType } from '../generated/index.ts';
import { useFragment } from '../generated/react.ts';
import { Text } from '../ui/text.tsx';
import { space } from '../ui/theme.ts';
import { Avatar } from '../users/avatar.tsx';
import { UserName } from '../users/user-name.tsx';

/** One comment. */
export function CommentRow(props: { comment: FragmentType<typeof CommentRowFragmentDoc> }): ReactNode {
  const { author, body, createdAt } = useFragment(CommentRowFragmentDoc, props.comment);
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
    </View>
  );
}

const styles = StyleSheet.create({
  row: { flexDirection: 'row', gap: space.md },
  words: { flex: 1, gap: 2 },
  byline: { flexDirection: 'row', flexWrap: 'wrap', alignItems: 'baseline', columnGap: space.sm },
});
