import { type ReactNode, useState } from 'react';
import { Pressable, View } from 'react-native';
import { Button } from '../ui/button.tsx';
import { Text } from '../ui/text.tsx';
import { RADIUS, TARGET, themed } from '../ui/theme.ts';
import { dateOf, dayOf, inDays } from './days.ts';

/** Six weeks from a Monday, which hold any month. */
function weeksAround(month: Date): Date[] {
  const lead = (new Date(month.getFullYear(), month.getMonth(), 1).getDay() + 6) % 7;
  return Array.from({ length: 42 }, (_, index) => new Date(month.getFullYear(), month.getMonth(), index + 1 - lead));
}

/** Picks a `LocalDate` from a month, the same on every platform. */
export function Calendar({ value, onPick }: { value: string | null; onPick(day: string): void }): ReactNode {
  const styles = useStyles();
  const today = inDays(0);
  const [month, setMonth] = useState(() => dateOf(value ?? today));
  const turn = (by: number): void => setMonth(new Date(month.getFullYear(), month.getMonth() + by, 1));
  const dates = weeksAround(month);

  return (
    <View>
      <View style={styles.header}>
        <Button label="Previous month" icon="chevron-left" kind="plain" onPress={() => turn(-1)} />
        <Text variant="label" aria-live="polite">
          {month.toLocaleDateString(undefined, { month: 'long', year: 'numeric' })}
        </Text>
        <Button label="Next month" icon="chevron-right" kind="plain" onPress={() => turn(1)} />
      </View>
      <View style={styles.grid}>
        {dates.slice(0, 7).map((date) => (
          <View key={date.getDay()} aria-hidden style={styles.cell}>
            <Text variant="caption" color="muted">
              {date.toLocaleDateString(undefined, { weekday: 'short' })}
            </Text>
          </View>
        ))}
        {dates.map((date) => {
          const day = dayOf(date);
          const ink = date.getMonth() === month.getMonth() ? 'text' : 'outline';
          return (
            <Pressable
              key={day}
              role="radio"
              aria-checked={day === value}
              aria-label={date.toLocaleDateString(undefined, { year: 'numeric', month: 'long', day: 'numeric' })}
              onPress={() => onPick(day)}
              style={[styles.cell, day === today && styles.today, day === value && styles.picked]}
            >
              <Text color={day === value ? 'onAccent' : ink}>{date.getDate()}</Text>
            </Pressable>
          );
        })}
      </View>
    </View>
  );
}

const useStyles = themed((colors) => ({
  header: { flexDirection: 'row', alignItems: 'center', justifyContent: 'space-between' },
  grid: { flexDirection: 'row', flexWrap: 'wrap' },
  cell: { width: '14.28%', minHeight: TARGET, alignItems: 'center', justifyContent: 'center', borderRadius: RADIUS },
  today: { backgroundColor: colors.linkTint },
  picked: { backgroundColor: colors.accent },
}));
