import type { ReactNode } from 'react';
import { Pressable, View } from 'react-native';
import type { TaskFilter } from '../generated/index.ts';
import { useAccount } from '../sessions/account.ts';
import { Text } from '../ui/text.tsx';
import { TARGET, themed } from '../ui/theme.ts';

/** Chooses which tasks a list shows. */
export function FilterTabs({ value, onChange }: { value: TaskFilter; onChange(filter: TaskFilter): void }): ReactNode {
  const styles = useStyles();
  const filters: Record<string, TaskFilter> = {
    All: {},
    Open: { completed: false },
    Mine: { completed: false, assigneeId: useAccount()?.user.id ?? null },
    Done: { completed: true },
  };
  return (
    <View role="tablist" style={styles.tabs}>
      {Object.entries(filters).map(([label, filter]) => {
        const isChosen = filter.completed === value.completed && filter.assigneeId === value.assigneeId;
        return (
          <Pressable
            key={label}
            role="tab"
            aria-selected={isChosen}
            onPress={() => onChange(filter)}
            style={[styles.tab, isChosen && styles.chosen]}
          >
            <Text variant="label" color={isChosen ? 'link' : 'muted'}>
              {label}
            </Text>
          </Pressable>
        );
      })}
    </View>
  );
}

const useStyles = themed((colors) => ({
  tabs: { flexDirection: 'row', borderBottomWidth: 1, borderColor: colors.line, backgroundColor: colors.surface },
  tab: {
    flex: 1,
    minHeight: TARGET,
    alignItems: 'center',
    justifyContent: 'center',
    borderBottomWidth: 2,
    borderColor: 'transparent',
  },
  chosen: { borderColor: colors.link },
}));
