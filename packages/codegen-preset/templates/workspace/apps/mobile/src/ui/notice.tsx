import type { ReactNode } from 'react';
import { Pressable, Text, View } from 'react-native';
import { themed } from './theme.ts';

/** Something that has gone wrong, with the one thing to do about it. */
export function Notice({ text, action, onAction }: { text: string; action: string; onAction(): void }): ReactNode {
  const styles = useStyles();
  return (
    <View style={styles.notice}>
      <Text role="status" style={styles.text}>
        {text}
      </Text>
      <Pressable role="button" onPress={() => onAction()}>
        <Text style={styles.action}>{action}</Text>
      </Pressable>
    </View>
  );
}

const useStyles = themed((colors) => ({
  notice: { flexDirection: 'row', alignItems: 'center', borderRadius: 12, backgroundColor: colors.warningTint },
  text: { flex: 1, padding: 14, color: colors.warning, fontSize: 15 },
  action: { padding: 14, color: colors.warning, fontSize: 15, fontWeight: '600' },
}));
