import type { ReactNode } from 'react';
import { KeyboardAvoidingView, ScrollView, View } from 'react-native';
import { SafeAreaView } from 'react-native-safe-area-context';
import { Icon } from '../ui/icon.tsx';
import { Text } from '../ui/text.tsx';
import { RADIUS, space, themed } from '../ui/theme.ts';

/** The frame of the screens that ask for a password. It covers whatever is under it. */
export function Welcome(props: { title: string; message: string; children: ReactNode }): ReactNode {
  const styles = useStyles();
  return (
    <KeyboardAvoidingView behavior="padding" style={styles.cover}>
      <SafeAreaView style={styles.fill}>
        <ScrollView keyboardShouldPersistTaps="handled" contentContainerStyle={styles.page}>
          <View style={styles.logo}>
            <Icon name="check" size={28} color="onAccent" />
          </View>
          <View style={styles.words}>
            <Text role="heading" variant="title">
              {props.title}
            </Text>
            <Text color="muted">{props.message}</Text>
          </View>
          {props.children}
        </ScrollView>
      </SafeAreaView>
    </KeyboardAvoidingView>
  );
}

const useStyles = themed((colors) => ({
  cover: { position: 'absolute', inset: 0, backgroundColor: colors.surface },
  fill: { flex: 1 },
  page: { flexGrow: 1, justifyContent: 'center', gap: space.lg, padding: space.xl },
  logo: { alignSelf: 'flex-start', padding: space.md, borderRadius: RADIUS, backgroundColor: colors.accent },
  words: { gap: space.xs, marginBottom: space.sm },
}));
