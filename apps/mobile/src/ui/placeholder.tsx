import type { ReactNode } from 'react';
import { ActivityIndicator, View } from 'react-native';
import { Icon, type IconName } from './icon.tsx';
import { Text } from './text.tsx';
import { space, themed, useColors } from './theme.ts';

/** Stands where there is nothing to show, and says why. */
export function Placeholder(props: {
  icon: IconName;
  title: string;
  message: string;
  children?: ReactNode;
}): ReactNode {
  const styles = useStyles();
  return (
    <View style={styles.middle}>
      <View style={styles.disc}>
        <Icon name={props.icon} size={26} color="link" />
      </View>
      <Text variant="heading">{props.title}</Text>
      <Text color="muted" style={styles.message}>
        {props.message}
      </Text>
      {props.children}
    </View>
  );
}

/** Stands where something is on its way. */
export function Loading(): ReactNode {
  return (
    <View style={useStyles().middle}>
      <ActivityIndicator aria-label="Loading" color={useColors().link} />
    </View>
  );
}

const useStyles = themed((colors) => ({
  middle: { flexGrow: 1, alignItems: 'center', justifyContent: 'center', gap: space.sm, padding: space.xl },
  disc: { padding: space.lg, marginBottom: space.xs, borderRadius: 40, backgroundColor: colors.linkTint },
  message: { maxWidth: 320, marginBottom: space.sm, textAlign: 'center' },
}));
