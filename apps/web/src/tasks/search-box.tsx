import { Search } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { useShortcut } from '../ui/use-shortcut.ts';
import { MAX_SEARCH } from './task-filter.ts';

const PAUSE_MS = 250;

/** Searches once the user stops typing. */
export function SearchBox({ value, onSearch }: { value: string; onSearch(words: string): void }): ReactNode {
  const ref = useShortcut('/');
  const [draft, setDraft] = useState<string>();
  const search = useEffectEvent(onSearch);
  // The address has caught up, and from here on it may change the box, as the Back button does.
  if (draft === value) setDraft(undefined);

  useEffect(() => {
    if (draft === undefined) return;
    const timer = setTimeout(() => search(draft), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [draft]);

  return (
    <div className="search-box">
      <Search />
      <input
        ref={ref}
        className="input"
        type="search"
        aria-label="Search tasks"
        aria-keyshortcuts="/"
        placeholder="Search tasks"
        maxLength={MAX_SEARCH}
        value={draft ?? value}
        onChange={({ target }) => setDraft(target.value)}
      />
      <kbd aria-hidden>/</kbd>
    </div>
  );
}
