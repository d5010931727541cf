import type { ReactNode } from 'react';
import { Pressable, View } from 'react-native';
import type { Role } from '../generated/index.ts';
import { Icon } from '../ui/icon.tsx';
import { useLayout } from '../ui/layout.ts';
import { Text } from '../ui/text.tsx';
import { ROLES } from './roles.ts';

/** A choice among the roles, with what each may do. */
export function RoleOptions({ value, onChange }: { value: Role; onChange(role: Role): void }): ReactNode {
  const layout = useLayout();
  return (
    <View role="radiogroup" aria-label="Role" style={layout.lines}>
      {Object.entries(ROLES).map(([role, { label, rights }]) => (
        <Pressable
          key={role}
          role="radio"
          aria-checked={role === value}
          onPress={() => onChange(role as Role)}
          style={layout.option}
        >
          <View style={layout.fill}>
            <Text>{label}</Text>
            <Text variant="caption" color="muted">
              {rights}
            </Text>
          </View>
          {role === value && <Icon name="check" color="link" />}
        </Pressable>
      ))}
    </View>
  );
}
