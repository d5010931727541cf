import type { ReactNode } from 'react';
import { StyleSheet, View } from 'react-native';
import { AvatarFragmentDoc, type FragmentType, UserNameFragmentDoc } from '../generated/index.ts';
import { useFragment } from '../generated/react.ts';
import { Text } from '../ui/text.tsx';

/** Each is dark enough for white letters, in either mode. */
const FILLS = ['#0f766e', '#b45309', '#be185d', '#0369a1', '#7e22ce', '#4d7c0f', '#475569'];

/** A person's initials on their own colour. It is `decorative` where their name stands beside it. */
export function Avatar(props: { user: FragmentType<typeof AvatarFragmentDoc>; decorative?: boolean }): ReactNode {
  const { name } = useFragment(UserNameFragmentDoc, useFragment(AvatarFragmentDoc, props.user));
  const initials = name.split(/\s+/, 2).map(([first]) => first?.toUpperCase());
  const hash = [...name].reduce((sum, letter) => sum + letter.charCodeAt(0), 0);
  return (
    <View
      role="img"
      aria-label={name}
      aria-hidden={props.decorative}
      style={[styles.disc, { backgroundColor: FILLS[hash % FILLS.length] }]}
    >
      <Text color="onAccent" allowFontScaling={false} style={styles.initials}>
        {initials.join('')}
      </Text>
    </View>
  );
}

const styles = StyleSheet.create({
  disc: { width: 28, height: 28, alignItems: 'center', justifyContent: 'center', borderRadius: 14 },
  initials: { fontSize: 11, lineHeight: 14, fontWeight: '700' },
});
