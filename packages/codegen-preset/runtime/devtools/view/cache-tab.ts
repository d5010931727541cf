import { createElement, Fragment, type ReactElement, useDeferredValue, useMemo, useState } from 'react';
import type { RecordSource } from '../../store/source.ts';
import { summaryOf } from '../record-lines.ts';
import { labelOf, optimisticKeys, search } from '../records.ts';
import type { Kit } from './kit.ts';
import { badge, caption, PAGE, rowStyle, rows, sides, spread, toolbar } from './parts.ts';
import { MUTED, RAISED, TEXT, WARNING } from './theme.ts';

interface Props {
  readonly kit: Kit;
  readonly store: RecordSource;
  /** A new list whenever a record has changed. */
  readonly keys: readonly string[];
  readonly text: string;
  onText(text: string): void;
  onOpen(key: string): void;
}

/** The cached records, and a search of them. */
export function CacheTab({ kit, store, keys, text, onText, onOpen }: Props): ReactElement {
  'use no memo';
  const [limit, setLimit] = useState(PAGE);
  const words = useDeferredValue(text);
  const found = useMemo(() => search(store, keys, words), [store, keys, words]);
  const optimistic = optimisticKeys(store);

  const draw = (key: string): ReactElement =>
    kit.control(
      { style: rowStyle(), onPress: () => onOpen(key) },
      spread(
        kit,
        kit.text(labelOf(store, key), { size: 12, isCode: true, isCut: true }),
        optimistic.has(key) && badge(kit, 'optimistic', WARNING),
      ),
      kit.text(summaryOf(store, key) || 'No other fields', { color: MUTED, size: 12, isCut: true }),
    );

  const box = {
    ...sides(10),
    flexGrow: 1,
    width: 0,
    height: kit.controlHeight,
    borderRadius: 7,
    backgroundColor: RAISED,
    color: TEXT,
    fontSize: 13,
  };
  const onChange = (next: string): void => {
    setLimit(PAGE);
    onText(next);
  };
  const empty = keys.length > 0 ? 'No record matches.' : 'The cache is empty.';
  return createElement(
    Fragment,
    null,
    toolbar(
      kit,
      kit.input('Search keys and values', text, onChange, box),
      found !== keys && caption(kit, `${found.length} of ${keys.length}`),
    ),
    rows(kit, words, { items: found, limit, setLimit, empty, keyOf: (key) => key, draw }),
  );
}
