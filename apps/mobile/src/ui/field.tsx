import type { ReactNode } from 'react';
import { TextInput, type TextInputProps, View } from 'react-native';
import { useCovered } from './coverable.tsx';
import { Text } from './text.tsx';
import { RADIUS, space, TARGET, themed, useColors } from './theme.ts';

/** A text box. */
export function Input({ style, readOnly = false, ...rest }: TextInputProps): ReactNode {
  const styles = useStyles();
  const isCovered = useCovered();
  return (
    <TextInput
      {...rest}
      readOnly={readOnly || isCovered}
      placeholderTextColor={useColors().muted}
      style={[styles.input, style]}
    />
  );
}

/** A text box under its label. */
export function Field({ label, ...rest }: TextInputProps & { label: string }): ReactNode {
  const styles = useStyles();
  return (
    <View style={styles.field}>
      <Text variant="label" aria-hidden>
        {label}
      </Text>
      <Input {...rest} aria-label={label} style={[rest.multiline && styles.tall, rest.readOnly && styles.fixed]} />
    </View>
  );
}

const useStyles = themed((colors) => ({
  field: { gap: space.xs },
  input: {
    minHeight: TARGET,
    paddingHorizontal: space.md,
    paddingVertical: space.sm,
    borderWidth: 1,
    borderColor: colors.outline,
    borderRadius: RADIUS,
    backgroundColor: colors.surface,
    color: colors.text,
    fontSize: 16,
  },
  tall: { minHeight: 112, textAlignVertical: 'top' },
  fixed: { borderColor: colors.line, backgroundColor: colors.background, color: colors.muted },
}));
