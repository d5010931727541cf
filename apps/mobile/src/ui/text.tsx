import type { ReactNode } from 'react';
import { Text as NativeText, StyleSheet, type TextProps } from 'react-native';
import { type Colors, useColors } from './theme.ts';

const variants = StyleSheet.create({
  title: { fontSize: 24, lineHeight: 30, fontWeight: '700' },
  heading: { fontSize: 17, lineHeight: 22, fontWeight: '600' },
  body: { fontSize: 16, lineHeight: 22 },
  label: { fontSize: 14, lineHeight: 20, fontWeight: '600' },
  caption: { fontSize: 13, lineHeight: 18 },
});

interface Props extends TextProps {
  variant?: keyof typeof variants;
  color?: keyof Colors;
}

/** Text in one of the theme's sizes and colours. */
export function Text({ variant = 'body', color = 'text', style, ...rest }: Props): ReactNode {
  return <NativeText {...rest} style={[variants[variant], { color: useColors()[color] }, style]} />;
}
