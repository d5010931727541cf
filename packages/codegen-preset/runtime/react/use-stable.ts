import { useRef } from 'react';
import { stableStringify } from '../common/keys.ts';

/** The same object for as long as its JSON is the same, so that callers can write variables in place. */
export function useStable<T>(value: T): T {
  const text = stableStringify(value);
  const kept = useRef({ text, value });
  if (kept.current.text !== text) kept.current = { text, value };
  return kept.current.value;
}
