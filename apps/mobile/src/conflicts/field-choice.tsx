import type { ReactNode } from 'react';
import { Pressable, View } from 'react-native';
import { ErrorMessage } from '../errors/error-message.tsx';
import { Input } from '../ui/field.tsx';
import { Icon } from '../ui/icon.tsx';
import { useLayout } from '../ui/layout.ts';
import { Text } from '../ui/text.tsx';
import { RADIUS, space, TARGET, themed } from '../ui/theme.ts';
import type { Choice, Side } from './use-choices.ts';

const HEADINGS: Record<Side, string> = { mine: 'Yours', theirs: 'Theirs', edited: 'Edit the result' };

/** Longer values stand one above the other, since two narrow columns of them are hard to read. */
const SHORT = 120;

/** One field of a conflict: the user's value beside the other, and for text a box to write a third. */
export function FieldChoice({ choice }: { choice: Choice }): ReactNode {
  const styles = useStyles();
  const { label, text, mine, theirs, side, edited, problem, change } = choice;
  const isShort = Math.max(mine.length, theirs.length) <= SHORT;
  return (
    <View role="radiogroup" aria-label={label} style={styles.group}>
      <Text variant="label" aria-hidden>
        {label}
      </Text>
      <View style={[styles.group, isShort && styles.beside]}>
        <Version choice={choice} side="mine" isHalf={isShort} />
        <Version choice={choice} side="theirs" isHalf={isShort} />
      </View>
      {text && <Version choice={choice} side="edited" isHalf={false} />}
      {side === 'edited' && (
        <Input
          aria-label={`${label} to keep`}
          multiline={text?.multiline ?? false}
          value={edited}
          onChangeText={(typed) => change({ edited: typed })}
          style={text?.multiline && styles.tall}
        />
      )}
      {problem && <ErrorMessage message={problem} />}
    </View>
  );
}

function Version({ choice, side, isHalf }: { choice: Choice; side: Side; isHalf: boolean }): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const isChosen = choice.side === side;
  return (
    <Pressable
      role="radio"
      aria-checked={isChosen}
      onPress={() => choice.change({ side })}
      style={[styles.version, isHalf && layout.fill, isChosen && styles.chosen]}
    >
      <View style={layout.row}>
        <Icon name={isChosen ? 'check-circle' : 'circle'} size={16} color={isChosen ? 'link' : 'muted'} />
        <Text variant="label" color={isChosen ? 'link' : 'muted'}>
          {HEADINGS[side]}
        </Text>
      </View>
      {side !== 'edited' && (
        <Text color={choice[side] ? 'text' : 'muted'}>{choice[side] || `No ${choice.label.toLowerCase()}`}</Text>
      )}
    </Pressable>
  );
}

const useStyles = themed((colors) => ({
  group: { gap: space.sm },
  beside: { flexDirection: 'row' },
  version: {
    gap: space.xs,
    minHeight: TARGET,
    padding: space.md,
    borderWidth: 1,
    borderColor: colors.line,
    borderRadius: RADIUS,
  },
  chosen: { borderColor: colors.link, backgroundColor: colors.linkTint },
  tall: { minHeight: 160, textAlignVertical: 'top' },
}));
