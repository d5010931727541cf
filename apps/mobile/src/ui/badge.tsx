import type { ReactNode } from 'react';
import { StyleSheet, View } from 'react-native';
import { Text } from './text.tsx';
import { RADIUS, space, type Tone, useColors } from './theme.ts';

/** A word on a tinted pill. */
export function Badge({ label, tone }: { label: string; tone: Tone }): ReactNode {
  return (
    <View style={[styles.badge, { backgroundColor: useColors()[`${tone}Tint`] }]}>
      <Text variant="caption" color={tone} style={styles.label}>
        {label}
      </Text>
    </View>
  );
}

const styles = StyleSheet.create({
  badge: { paddingHorizontal: space.sm, paddingVertical: 2, borderRadius: RADIUS },
  label: { fontWeight: '600' },
});
