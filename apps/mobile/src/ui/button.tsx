import type { ReactNode } from 'react';
import { Pressable } from 'react-native';
import { Icon, type IconName } from './icon.tsx';
import { Text } from './text.tsx';
import { RADIUS, space, TARGET, themed } from './theme.ts';

const INK = { primary: 'onAccent', secondary: 'link', plain: 'link', danger: 'danger' } as const;

interface Props {
  label: string;
  /** Shown in place of the label, which screen readers still get. */
  icon?: IconName;
  kind?: keyof typeof INK;
  disabled?: boolean;
  onPress(): void;
}

/** A button with a label or an icon. */
export function Button({ label, icon, kind = 'primary', disabled = false, onPress }: Props): ReactNode {
  const styles = useStyles();
  return (
    <Pressable
      role="button"
      aria-label={label}
      disabled={disabled}
      onPress={() => onPress()}
      style={({ pressed }) => [
        styles.button,
        styles[kind],
        !icon && styles.wide,
        (pressed || disabled) && styles.faint,
      ]}
    >
      {icon ? (
        <Icon name={icon} color={INK[kind]} />
      ) : (
        <Text color={INK[kind]} style={styles.label}>
          {label}
        </Text>
      )}
    </Pressable>
  );
}

const useStyles = themed((colors) => ({
  button: { minWidth: TARGET, minHeight: TARGET, alignItems: 'center', justifyContent: 'center', borderRadius: RADIUS },
  wide: { paddingHorizontal: space.lg },
  label: { fontWeight: '600' },
  faint: { opacity: 0.55 },
  primary: { backgroundColor: colors.accent },
  secondary: { backgroundColor: colors.linkTint },
  danger: { backgroundColor: colors.dangerTint },
  plain: {},
}));
