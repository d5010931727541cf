import { createElement, Fragment, type ReactElement, type ReactNode } from 'react';
import type { Kit, Style } from './kit.ts';
import { LINE, MUTED, RAISED } from './theme.ts';

/** How many rows a list starts with, and grows by. */
export const PAGE = 50;

/** Space at the left and the right. */
export function sides(padding: number): Style {
  return { paddingLeft: padding, paddingRight: padding };
}

/** The style of a list's row. */
export function rowStyle(): Style {
  return { ...sides(14), paddingTop: 9, paddingBottom: 9, gap: 3, borderBottomWidth: 1, borderColor: LINE };
}

/** Things side by side, the first of which takes the space that is left. */
export function spread(kit: Kit, first: ReactNode, ...rest: ReactNode[]): ReactElement {
  const row = { flexDirection: 'row', alignItems: 'center', gap: 8 };
  return kit.box(row, kit.box({ ...row, flexGrow: 1, flexShrink: 1, flexBasis: 0 }, first), ...rest);
}

/** What stays above a list. */
export function toolbar(kit: Kit, first: ReactNode, ...rest: ReactNode[]): ReactElement {
  return kit.box(
    { ...rowStyle(), minHeight: kit.controlHeight + 19, justifyContent: 'center' },
    spread(kit, first, ...rest),
  );
}

/** A status, in its colour. */
export function badge(kit: Kit, text: string, color: string): ReactElement {
  const style = { ...sides(8), paddingTop: 1, paddingBottom: 1, borderRadius: 10, backgroundColor: `${color}24` };
  return kit.box(style, kit.text(text, { color, size: 11, isBold: true }));
}

/** A button with a word on it. */
export function button(kit: Kit, text: string, onPress: () => void): ReactElement {
  const style = {
    ...sides(12),
    minHeight: kit.controlHeight,
    alignItems: 'center',
    justifyContent: 'center',
    borderRadius: 7,
    backgroundColor: RAISED,
  };
  return kit.control({ style, onPress }, kit.text(text, { size: 12, isBold: true }));
}

/** A small line of facts. */
export function caption(kit: Kit, ...facts: (string | false | undefined)[]): ReactElement {
  return kit.text(facts.filter(Boolean).join(' · '), { color: MUTED, size: 12, isCut: true });
}

/** What a list holds, and how much of that is drawn. */
export interface Rows<Item> {
  readonly items: readonly Item[];
  readonly limit: number;
  /** What it says if it has no items. */
  readonly empty: string;
  setLimit(limit: number): void;
  keyOf(item: Item, index: number): string | number;
  draw(item: Item): ReactNode;
}

/** A list that draws only its first rows, however many it has. */
export function rows<Item>(kit: Kit, key: string, list: Rows<Item>): ReactElement {
  const { items, limit } = list;
  const more = (): void => list.setLimit(limit + PAGE);
  return kit.scroll(
    key,
    items.slice(0, limit).map((item, at) => createElement(Fragment, { key: list.keyOf(item, at) }, list.draw(item))),
    items.length === 0 && kit.box({ padding: 40, alignItems: 'center' }, kit.text(list.empty, { color: MUTED })),
    items.length > limit && kit.box({ padding: 14 }, button(kit, 'Show more', more)),
  );
}
