import Feather from '@expo/vector-icons/Feather';
import type { ReactNode } from 'react';
import { type Colors, useColors } from './theme.ts';

/** One of Feather's icons. */
export type IconName = keyof typeof Feather.glyphMap;

/** A picture that screen readers skip, so whatever holds it needs its own label. */
export function Icon(props: { name: IconName; size?: number; color?: keyof Colors }): ReactNode {
  return <Feather aria-hidden name={props.name} size={props.size ?? 20} color={useColors()[props.color ?? 'muted']} />;
}
