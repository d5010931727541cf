import { createElement, Fragment, type ReactElement, useState } from 'react';
import type { RecordSource } from '../../store/source.ts';
import { type Line, linesOf } from '../record-lines.ts';
import { labelOf, optimisticKeys } from '../records.ts';
import type { Kit } from './kit.ts';
import { badge, button, PAGE, rows, toolbar } from './parts.ts';
import { ACCENT, BAD, GOOD, MUTED, TEXT, WARNING } from './theme.ts';

interface Props {
  readonly kit: Kit;
  readonly store: RecordSource;
  readonly recordKey: string;
  onOpen(key: string): void;
  onBack(): void;
}

/** One record's fields, with links to the records that they name. */
export function RecordView({ kit, store, recordKey, onOpen, onBack }: Props): ReactElement {
  'use no memo';
  const [limit, setLimit] = useState(PAGE);

  function draw({ depth, name, kind, text, key, confirmed }: Line): ReactElement {
    const color = { text: GOOD, scalar: TEXT, link: ACCENT, error: BAD, group: MUTED }[kind];
    const code = { size: 12, isCode: true };
    const style = {
      flexDirection: 'row',
      flexWrap: 'wrap',
      alignItems: 'center',
      columnGap: 8,
      paddingTop: kit.controlHeight / 8,
      paddingBottom: kit.controlHeight / 8,
      paddingLeft: 12 + depth * 14,
      paddingRight: 14,
      borderLeftWidth: 2,
      borderColor: confirmed === undefined ? 'transparent' : WARNING,
      backgroundColor: confirmed === undefined ? 'transparent' : `${WARNING}14`,
    };
    const content = [
      kit.text(`${name}:`, { ...code, color: MUTED }),
      kit.text(text, { ...code, color }),
      confirmed && confirmed !== text ? kit.text(`(was ${confirmed})`, { ...code, color: WARNING }) : null,
    ];
    return key ? kit.control({ style, onPress: () => onOpen(key) }, ...content) : kit.box(style, ...content);
  }

  // One more than is drawn tells the list that there are more.
  const items = linesOf(store, recordKey, limit + 1);
  return createElement(
    Fragment,
    null,
    toolbar(
      kit,
      kit.text(labelOf(store, recordKey), { size: 12, isCode: true }),
      optimisticKeys(store).has(recordKey) && badge(kit, 'optimistic', WARNING),
      button(kit, 'Back', onBack),
    ),
    rows(kit, recordKey, {
      items,
      limit,
      setLimit,
      empty: 'This record is not cached.',
      keyOf: (_line, at) => at,
      draw,
    }),
  );
}
