import type { ReactNode } from 'react';
import { View } from 'react-native';
import type { Role } from '../generated/index.ts';
import { useLayout } from '../ui/layout.ts';
import { Option } from '../ui/option.tsx';
import { Text } from '../ui/text.tsx';
import { ROLES } from './roles.ts';

/** A choice among the roles, with what each may do. */
export function RoleOptions({ value, onChange }: { value: Role; onChange(role: Role): void }): ReactNode {
  const layout = useLayout();
  return (
    <View role="radiogroup" aria-label="Role" style={layout.lines}>
      {Object.entries(ROLES).map(([role, { label, rights }]) => (
        <Option key={role} isChosen={role === value} onPress={() => onChange(role as Role)}>
          <View style={layout.fill}>
            <Text>{label}</Text>
            <Text variant="caption" color="muted">
              {rights}
            </Text>
          </View>
        </Option>
      ))}
    </View>
  );
}
