import { createElement, Fragment, type ReactElement, useEffect, useMemo, useReducer, useState } from 'react';
import type { OutboxView } from '../../react/use-outbox.ts';
import type { Inspector, PanelFacts } from '../inspector.ts';
import { recordKeys } from '../records.ts';
import { rootFreshness } from '../root-freshness.ts';
import { CacheTab } from './cache-tab.ts';
import { FreshnessTab } from './freshness-tab.ts';
import type { Kit } from './kit.ts';
import { OutboxTab } from './outbox-tab.ts';
import { sides } from './parts.ts';
import { RecordView } from './record-view.ts';
import { RequestsTab } from './requests-tab.ts';
import { ACCENT, LINE, MUTED, TEXT } from './theme.ts';

/** The name of a tab. */
export type Tab = 'Outbox' | 'Cache' | 'Freshness' | 'Requests';

interface Props {
  readonly kit: Kit;
  readonly facts: PanelFacts;
  readonly inspector: Inspector;
  readonly outbox: OutboxView;
  readonly tab: Tab;
  onTab(tab: Tab): void;
}

/** The inside of the open panel. Only while it is there does anything look at the cache, or wait for the clock. */
export function Tabs({ kit, facts, inspector, outbox, tab, onTab }: Props): ReactElement {
  'use no memo';
  const { session, clock, log, cacheVersion } = inspector;
  const { store } = session;
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useEffect(() => inspector.watch(redraw), [inspector]);
  const keys = useMemo(() => recordKeys(store), [store, cacheVersion]);
  const [text, onText] = useState('');
  /** The records that have been opened, each from the one before. */
  const [trail, setTrail] = useState<readonly string[]>([]);
  const onOpen = (key: string): void => setTrail([...trail, key]);
  const now = clock.now();

  function content(): ReactElement {
    const recordKey = trail[trail.length - 1];
    const onBack = (): void => setTrail(trail.slice(0, -1));
    if (recordKey) return createElement(RecordView, { key: recordKey, kit, store, recordKey, onOpen, onBack });
    if (tab === 'Outbox') return createElement(OutboxTab, { kit, outbox, now });
    if (tab === 'Cache') return createElement(CacheTab, { kit, store, keys, text, onText, onOpen });
    if (tab === 'Requests') return createElement(RequestsTab, { kit, log });
    return createElement(FreshnessTab, { kit, roots: rootFreshness(session, facts, keys), now, onOpen });
  }

  function heading(name: Tab, count = 0): ReactElement {
    const isOn = name === tab;
    const style = {
      flexDirection: 'row',
      flexShrink: 1,
      alignItems: 'center',
      gap: 5,
      height: kit.controlHeight + 6,
      borderBottomWidth: 2,
      borderColor: isOn ? ACCENT : 'transparent',
    };
    const onPress = (): void => {
      setTrail([]);
      onTab(name);
    };
    return kit.control(
      { role: 'tab', isOn, style, onPress },
      kit.text(name, { color: isOn ? TEXT : MUTED, isBold: true, isCut: true }),
      count > 0 && kit.box({}, kit.text(String(count), { color: isOn ? ACCENT : MUTED, size: 11 })),
    );
  }

  return createElement(
    Fragment,
    null,
    kit.group(
      'tablist',
      'What the panel shows',
      { ...sides(14), flexDirection: 'row', gap: 16, borderBottomWidth: 1, borderColor: LINE },
      heading('Outbox', outbox.entries.length),
      heading('Cache', keys.length),
      heading('Freshness'),
      heading('Requests', log.requests.length),
    ),
    content(),
  );
}
