import type { ReactNode } from 'react';
import { Pressable, View } from 'react-native';
import { DoneCheckboxFragmentDoc, type FragmentType } from '../generated/index.ts';
import { useFragment } from '../generated/react.ts';
import { Icon } from '../ui/icon.tsx';
import { TARGET, themed } from '../ui/theme.ts';
import { useUpdateTask } from './use-update-task.ts';

/** Marks a task as done, or reopens it. */
export function DoneCheckbox(props: {
  task: FragmentType<typeof DoneCheckboxFragmentDoc>;
  disabled: boolean;
}): ReactNode {
  const styles = useStyles();
  const { id, title, completed } = useFragment(DoneCheckboxFragmentDoc, props.task);
  const update = useUpdateTask(id);
  return (
    <Pressable
      role="checkbox"
      aria-label={`Done: ${title}`}
      aria-checked={completed}
      disabled={props.disabled}
      onPress={() => update({ completed: !completed }, { completed })}
      style={[styles.target, props.disabled && styles.disabled]}
    >
      <View style={[styles.ring, completed && styles.filled]}>
        {completed && <Icon name="check" size={14} color="onAccent" />}
      </View>
    </Pressable>
  );
}

const useStyles = themed((colors) => ({
  target: { width: TARGET, height: TARGET, alignItems: 'center', justifyContent: 'center' },
  ring: {
    width: 22,
    height: 22,
    alignItems: 'center',
    justifyContent: 'center',
    borderWidth: 1.5,
    borderColor: colors.outline,
    borderRadius: 11,
  },
  filled: { borderColor: colors.accent, backgroundColor: colors.accent },
  disabled: { opacity: 0.5 },
}));
