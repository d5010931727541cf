import { type RefObject, useEffect, useRef } from 'react';

const TAKES_KEYS = 'input:not([type=checkbox], [type=radio]), textarea, select, dialog';

/** Gives a ref for an input that a key focuses, unless the user is typing somewhere. */
export function useShortcut(key: string): RefObject<HTMLInputElement | null> {
  const ref = useRef<HTMLInputElement>(null);
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (event.key !== key || event.ctrlKey || event.metaKey || event.altKey) return;
      if (event.target instanceof Element && event.target.closest(TAKES_KEYS)) return;
      event.preventDefault();
      ref.current?.focus();
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [key]);
  return ref;
}
