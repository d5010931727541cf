import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { StyleSheet } from 'react-native';
import { Input } from '../ui/field.tsx';

const PAUSE_MS = 250;

/** Searches once the user stops typing. */
export function SearchBox({ value, onSearch }: { value: string; onSearch(words: string): void }): ReactNode {
  const [draft, setDraft] = useState<string>();
  const search = useEffectEvent(onSearch);
  // The filter has caught up, and from here on it may change the box, as clearing it does.
  if (draft === value) setDraft(undefined);

  useEffect(() => {
    if (draft === undefined) return;
    const timer = setTimeout(() => search(draft), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [draft]);

  return (
    <Input
      role="searchbox"
      aria-label="Search tasks"
      placeholder="Search tasks"
      enterKeyHint="search"
      clearButtonMode="while-editing"
      autoCapitalize="none"
      autoCorrect={false}
      maxLength={200}
      value={draft ?? value}
      onChangeText={setDraft}
      style={styles.box}
    />
  );
}

// A browser's input has a width of its own, which would push its neighbour off a narrow screen.
const styles = StyleSheet.create({ box: { flex: 1, minWidth: 0 } });
