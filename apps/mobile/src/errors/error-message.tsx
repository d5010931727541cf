import type { ReactNode } from 'react';
import { Text } from '../ui/text.tsx';

/** Says why something was refused. */
export function ErrorMessage({ message }: { message: string }): ReactNode {
  return (
    <Text role="alert" variant="label" color="danger">
      {message}
    </Text>
  );
}
