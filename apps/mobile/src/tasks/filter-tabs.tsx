import type { ReactNode } from 'react';
import { Pressable, View } from 'react-native';
import { Text } from '../ui/text.tsx';
import { TARGET, themed } from '../ui/theme.ts';
import { TABS, type Tab } from './task-filter.ts';

/** Chooses among all, open, the user's own and done tasks. */
export function FilterTabs({ value, onChange }: { value: Tab; onChange(tab: Tab): void }): ReactNode {
  const styles = useStyles();
  return (
    <View role="tablist" style={styles.tabs}>
      {TABS.map((tab) => (
        <Pressable
          key={tab}
          role="tab"
          aria-selected={tab === value}
          onPress={() => onChange(tab)}
          style={[styles.tab, tab === value && styles.chosen]}
        >
          <Text variant="label" color={tab === value ? 'link' : 'muted'}>
            {tab}
          </Text>
        </Pressable>
      ))}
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
