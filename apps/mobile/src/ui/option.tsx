import type { ReactNode } from 'react';
import { Pressable, View } from 'react-native';
import { Icon } from './icon.tsx';
import { useLayout } from './layout.ts';
import { Text } from './text.tsx';

/** One choice in a radio group, with a tick while it is the chosen one. */
export function Option(props: { isChosen: boolean; onPress(): void; children: ReactNode }): ReactNode {
  const layout = useLayout();
  return (
    <Pressable role="radio" aria-checked={props.isChosen} onPress={props.onPress} style={layout.option}>
      <View style={[layout.option, layout.fill]}>{props.children}</View>
      {props.isChosen && <Icon name="check" color="link" />}
    </Pressable>
  );
}

/** Options under their label. */
export function OptionGroup({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <View role="radiogroup" aria-label={label}>
      <Text variant="label" aria-hidden>
        {label}
      </Text>
      {children}
    </View>
  );
}
