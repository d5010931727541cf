import { type ReactNode, useState } from 'react';
import { View } from 'react-native';
import { ErrorMessage } from '../errors/error-message.tsx';
import { Button } from './button.tsx';
import { Input } from './field.tsx';
import type { IconName } from './icon.tsx';
import { space, themed } from './theme.ts';

interface Props {
  label: string;
  action: string;
  icon: IconName;
  maxLength: number;
  /** What to say when there is no text. */
  whenEmpty: string;
  /** Gives whether the text has been kept. If not, it comes back into the box. */
  onSubmit(text: string): Promise<boolean>;
}

/** The bar at the foot of a screen that adds a line of text. It is ready for the next one at once. */
export function Composer({ label, action, icon, maxLength, whenEmpty, onSubmit }: Props): ReactNode {
  const styles = useStyles();
  const [text, setText] = useState('');
  const [isRefused, setRefused] = useState(false);

  async function submit(): Promise<void> {
    setRefused(!text.trim());
    if (!text.trim()) return;
    setText('');
    if (!(await onSubmit(text.trim()))) setText((typed) => typed || text);
  }

  return (
    <View style={styles.bar}>
      {isRefused && !text.trim() && <ErrorMessage message={whenEmpty} />}
      <View style={styles.row}>
        <Input
          aria-label={label}
          placeholder={label}
          value={text}
          maxLength={maxLength}
          submitBehavior="submit"
          onChangeText={setText}
          onSubmitEditing={submit}
          style={styles.input}
        />
        <Button label={action} icon={icon} onPress={submit} />
      </View>
    </View>
  );
}

const useStyles = themed((colors) => ({
  bar: {
    gap: space.sm,
    paddingHorizontal: space.lg,
    paddingVertical: space.md,
    borderTopWidth: 1,
    borderColor: colors.line,
  },
  row: { flexDirection: 'row', gap: space.sm },
  input: { flex: 1 },
}));
