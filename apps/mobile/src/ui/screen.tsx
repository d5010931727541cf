import { type Href, router } from 'expo-router';
import type { ReactNode } from 'react';
import { KeyboardAvoidingView, View } from 'react-native';
import { SafeAreaView } from 'react-native-safe-area-context';
import { Button } from './button.tsx';
import { Text } from './text.tsx';
import { space, TARGET, themed } from './theme.ts';

interface Props {
  title: string;
  /** The screen above this one. */
  parent?: Href;
  actions?: ReactNode;
  banner?: ReactNode;
  footer?: ReactNode;
  children: ReactNode;
}

/** Goes back, or to `parent` from a screen that a link has opened. */
export function leaveFor(parent: Href): void {
  if (router.canGoBack()) router.back();
  else router.replace(parent);
}

/** The frame of a screen, clear of the notch, the home indicator and the keyboard. */
export function Screen({ title, parent, actions, banner, footer, children }: Props): ReactNode {
  const styles = useStyles();
  return (
    <KeyboardAvoidingView behavior="padding" style={styles.frame}>
      <SafeAreaView style={styles.frame}>
        <View style={styles.header}>
          {parent && <Button label="Back" icon="arrow-left" kind="plain" onPress={() => leaveFor(parent)} />}
          <Text
            role="heading"
            variant={parent ? 'heading' : 'title'}
            numberOfLines={1}
            style={[styles.title, !parent && styles.first]}
          >
            {title}
          </Text>
          {actions}
        </View>
        {banner}
        <View style={styles.body}>{children}</View>
        {footer}
      </SafeAreaView>
    </KeyboardAvoidingView>
  );
}

const useStyles = themed((colors) => ({
  frame: { flex: 1, backgroundColor: colors.surface },
  header: {
    flexDirection: 'row',
    alignItems: 'center',
    minHeight: TARGET + space.md,
    paddingHorizontal: space.xs,
    borderBottomWidth: 1,
    borderColor: colors.line,
  },
  title: { flex: 1, marginLeft: space.xs },
  first: { marginLeft: space.md },
  body: { flex: 1, backgroundColor: colors.background },
}));
