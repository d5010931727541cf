import { Link } from 'expo-router';
import { memo, type ReactNode } from 'react';
import { Pressable, View } from 'react-native';
import { formatDay, inDays } from '../dates/days.ts';
import { type FragmentType, TaskRowFragmentDoc } from '../generated/index.ts';
import { useFragment } from '../generated/react.ts';
import { Icon, type IconName } from '../ui/icon.tsx';
import { Text } from '../ui/text.tsx';
import { space, themed } from '../ui/theme.ts';
import { Avatar } from '../users/avatar.tsx';
import { DoneCheckbox } from './done-checkbox.tsx';

interface Props {
  task: FragmentType<typeof TaskRowFragmentDoc>;
  canEdit: boolean;
}

/** One task in a list. */
export const TaskRow = memo(function TaskRow(props: Props): ReactNode {
  const styles = useStyles();
  const task = useFragment(TaskRowFragmentDoc, props.task);
  const { dueDate, completed, commentCount } = task;
  const isLate = !completed && dueDate !== null && dueDate < inDays(0);
  return (
    <View style={styles.row}>
      <DoneCheckbox task={task} disabled={!props.canEdit} />
      <Link href={`/tasks/${task.id}`} asChild>
        <Pressable style={styles.link}>
          <View style={styles.words}>
            <Text numberOfLines={2} color={completed ? 'muted' : 'text'} style={completed && styles.done}>
              {task.title}
            </Text>
            {(dueDate !== null || commentCount > 0) && (
              <View style={styles.facts}>
                {dueDate && (
                  <Fact icon="calendar" isUrgent={isLate} text={`${formatDay(dueDate)}${isLate ? ' · overdue' : ''}`} />
                )}
                {commentCount > 0 && (
                  <Fact icon="message-circle" text={commentCount === 1 ? '1 comment' : `${commentCount} comments`} />
                )}
              </View>
            )}
          </View>
          {task.assignee && <Avatar user={task.assignee} />}
        </Pressable>
      </Link>
    </View>
  );
});

function Fact({ icon, text, isUrgent }: { icon: IconName; text: string; isUrgent?: boolean }): ReactNode {
  const color = isUrgent ? 'danger' : 'muted';
  return (
    <View style={useStyles().fact}>
      <Icon name={icon} size={13} color={color} />
      <Text variant="caption" color={color}>
        {text}
      </Text>
    </View>
  );
}

const useStyles = themed((colors) => ({
  row: {
    flexDirection: 'row',
    alignItems: 'center',
    gap: space.xs,
    paddingLeft: space.xs,
    borderBottomWidth: 1,
    borderColor: colors.line,
    backgroundColor: colors.surface,
  },
  link: {
    flex: 1,
    flexDirection: 'row',
    alignItems: 'center',
    gap: space.md,
    minHeight: 56,
    paddingVertical: space.md,
    paddingRight: space.lg,
  },
  words: { flex: 1, gap: 2 },
  done: { textDecorationLine: 'line-through' },
  facts: { flexDirection: 'row', flexWrap: 'wrap', columnGap: space.md },
  fact: { flexDirection: 'row', alignItems: 'center', gap: space.xs },
}));
