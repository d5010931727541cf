import type { ReactNode } from 'react';
import type { FragmentType, MemberOptionsFragmentDoc } from '../generated/index.ts';
import { MemberOptions } from '../members/member-options.tsx';
import { useAccount } from '../sessions/account.ts';
import { Button } from '../ui/button.tsx';
import { Option, OptionGroup } from '../ui/option.tsx';
import { Sheet } from '../ui/sheet.tsx';
import { Text } from '../ui/text.tsx';
import { assigneeOf, type FilterChoices } from './task-filter.ts';

const DUE = [
  { due: undefined, label: 'Any due date' },
  { due: 'past', label: 'Before today' },
  { due: 'week', label: 'Next 7 days' },
] as const;

interface Props {
  project: FragmentType<typeof MemberOptionsFragmentDoc>;
  value: FilterChoices;
  onChange(change: Partial<FilterChoices>): void;
  onClose(): void;
}

/** Filters a list by due date and assignee. Each choice applies at once. */
export function FilterSheet({ project, value, onChange, onClose }: Props): ReactNode {
  const assignee = assigneeOf(value, useAccount()?.user.id);
  return (
    <Sheet title="Filters" onClose={onClose}>
      <OptionGroup label="Due">
        {DUE.map(({ due, label }) => (
          <Option key={label} isChosen={due === value.due} onPress={() => onChange({ due })}>
            <Text>{label}</Text>
          </Option>
        ))}
      </OptionGroup>
      <OptionGroup label="Assignee">
        <Option isChosen={assignee === undefined} onPress={() => onChange({ assignee: undefined })}>
          <Text>Any assignee</Text>
        </Option>
        <Option isChosen={assignee === null} onPress={() => onChange({ assignee: null })}>
          <Text>Unassigned</Text>
        </Option>
        <MemberOptions project={project} value={assignee ?? undefined} onChange={(id) => onChange({ assignee: id })} />
      </OptionGroup>
      <Button label="Show tasks" onPress={onClose} />
    </Sheet>
  );
}
