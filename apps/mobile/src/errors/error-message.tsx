import type { ReactNode } from 'react';
import { Text } from 'react-native';
import { styles } from '../styles.ts';

/** Says why a request failed. */
export function ErrorMessage({ error }: { error: Error }): ReactNode {
  return (
    <Text role="alert" style={styles.error}>
      {error.message}
    </Text>
  );
}
