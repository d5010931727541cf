import type { ReactNode } from 'react';
import { Pressable, StyleSheet } from 'react-native';
import { Icon, type IconName } from './icon.tsx';
import { useLayout } from './layout.ts';
import { Text } from './text.tsx';

interface Props {
  icon: IconName;
  label: string;
  disabled: boolean;
  onPress(): void;
  children: ReactNode;
}

/** A labelled value, which is pressed to change it. */
export function Property({ icon, label, disabled, onPress, children }: Props): ReactNode {
  return (
    <Pressable role="button" disabled={disabled} onPress={onPress} style={useLayout().option}>
      <Icon name={icon} size={18} />
      <Text color="muted" style={styles.label}>
        {label}
      </Text>
      {children}
      {!disabled && <Icon name="chevron-right" size={18} />}
    </Pressable>
  );
}

const styles = StyleSheet.create({ label: { flexGrow: 1, flexShrink: 0 } });
