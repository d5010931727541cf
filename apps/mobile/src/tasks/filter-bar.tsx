import { type ReactNode, useState } from 'react';
import { View } from 'react-native';
import { FilterBarFragmentDoc, type FragmentType } from '../generated/index.ts';
import { useFragment } from '../generated/react.ts';
import { Button } from '../ui/button.tsx';
import { space, themed } from '../ui/theme.ts';
import { FilterSheet } from './filter-sheet.tsx';
import { FilterTabs } from './filter-tabs.tsx';
import { SearchBox } from './search-box.tsx';
import type { FilterChoices } from './task-filter.ts';

interface Props {
  project: FragmentType<typeof FilterBarFragmentDoc>;
  value: FilterChoices;
  onChange(change: Partial<FilterChoices>): void;
}

/** The controls that choose which tasks a list shows. */
export function FilterBar({ value, onChange, ...props }: Props): ReactNode {
  const styles = useStyles();
  const project = useFragment(FilterBarFragmentDoc, props.project);
  const [isOpen, setOpen] = useState(false);
  // These are out of sight while the sheet is closed, so its button counts them.
  const count = [value.assignee, value.due].filter((choice) => choice !== undefined).length;
  return (
    <>
      <View style={styles.bar}>
        <SearchBox value={value.search} onSearch={(search) => onChange({ search })} />
        <Button
          label={count > 0 ? `Filters (${count})` : 'Filters'}
          kind={count > 0 ? 'primary' : 'secondary'}
          onPress={() => setOpen(true)}
        />
      </View>
      <FilterTabs value={value.tab} onChange={(tab) => onChange({ tab })} />
      {isOpen && <FilterSheet project={project} value={value} onChange={onChange} onClose={() => setOpen(false)} />}
    </>
  );
}

const useStyles = themed((colors) => ({
  bar: {
    flexDirection: 'row',
    gap: space.sm,
    paddingHorizontal: space.lg,
    paddingTop: space.md,
    backgroundColor: colors.surface,
  },
}));
