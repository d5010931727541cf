import type { ReactNode } from 'react';
import { KeyboardAvoidingView, Modal, Pressable, ScrollView, View } from 'react-native';
import { useSafeAreaInsets } from 'react-native-safe-area-context';
import { Button } from './button.tsx';
import { useCovered } from './coverable.tsx';
import { Text } from './text.tsx';
import { RADIUS, space, themed } from './theme.ts';

/** A dialog at the foot of the screen, open for as long as it is rendered. */
export function Sheet({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose(): void;
  children: ReactNode;
}): ReactNode {
  const styles = useStyles();
  const { top, bottom } = useSafeAreaInsets();
  // A modal has a window of its own, which would stand above any cover and keep the focus.
  if (useCovered()) return null;
  return (
    <Modal transparent statusBarTranslucent navigationBarTranslucent animationType="fade" onRequestClose={onClose}>
      <KeyboardAvoidingView behavior="padding" style={[styles.scrim, { paddingTop: top }]}>
        <Pressable aria-hidden tabIndex={-1} onPress={onClose} style={styles.outside} />
        <View style={[styles.sheet, { paddingBottom: bottom }]}>
          <View style={styles.header}>
            <Text role="heading" variant="heading" style={styles.title}>
              {title}
            </Text>
            <Button label="Close" icon="x" kind="plain" onPress={onClose} />
          </View>
          <ScrollView keyboardShouldPersistTaps="handled" contentContainerStyle={styles.content}>
            {children}
          </ScrollView>
        </View>
      </KeyboardAvoidingView>
    </Modal>
  );
}

const useStyles = themed((colors) => ({
  scrim: { flex: 1, backgroundColor: colors.scrim },
  outside: { flexGrow: 1, minHeight: space.xl },
  sheet: {
    flexShrink: 1,
    borderTopLeftRadius: RADIUS * 2,
    borderTopRightRadius: RADIUS * 2,
    backgroundColor: colors.surface,
  },
  header: { flexDirection: 'row', alignItems: 'center', padding: space.sm, paddingLeft: space.lg },
  title: { flex: 1 },
  content: { gap: space.md, paddingHorizontal: space.lg, paddingBottom: space.xl },
}));
