import type { ReactNode } from 'react';
import { ScrollView, Text } from 'react-native';
import { SafeAreaView } from 'react-native-safe-area-context';
import { themed } from './theme.ts';

/** A page that scrolls, under a title and a line about it. */
export function Screen({ title, hint, children }: { title: string; hint: string; children: ReactNode }): ReactNode {
  const styles = useStyles();
  return (
    <SafeAreaView style={styles.screen}>
      <ScrollView contentContainerStyle={styles.content} keyboardShouldPersistTaps="handled">
        <Text role="heading" style={styles.title}>
          {title}
        </Text>
        <Text style={styles.hint}>{hint}</Text>
        {children}
      </ScrollView>
    </SafeAreaView>
  );
}

const useStyles = themed((colors) => ({
  screen: { flex: 1, backgroundColor: colors.background },
  content: { gap: 8, width: '100%', maxWidth: 640, alignSelf: 'center', paddingHorizontal: 16, paddingVertical: 32 },
  title: { color: colors.text, fontSize: 30, fontWeight: '700' },
  hint: { color: colors.muted, fontSize: 15, lineHeight: 22, marginBottom: 8 },
}));
