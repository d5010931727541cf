import { createElement, type ReactElement, useEffect, useReducer, useState } from 'react';
import { useOutboxOf } from '../../react/use-outbox.ts';
import { inspectorOf, type PanelFacts } from '../inspector.ts';
import type { Kit } from './kit.ts';
import { button, sides, spread } from './parts.ts';
import { type Tab, Tabs } from './tabs.ts';
import { ACCENT, BACKGROUND, LINE, MUTED, WARNING } from './theme.ts';

interface Props {
  readonly client: object;
  readonly facts: PanelFacts;
  readonly kit: Kit;
}

/** The development panel: a toggle at the edge of the screen, or the sheet that it opens. */
export function Panel({ client, facts, kit }: Props): ReactElement {
  // Here and below, React Compiler must not remember what was read from the client, which changes in place.
  'use no memo';
  // An effect would come after those of the app's screens, and miss their first requests.
  const inspector = inspectorOf(client);
  const { offline } = inspector;
  const outbox = useOutboxOf(inspector.session.outbox);
  const [isOpen, setOpen] = useState(false);
  const [tab, onTab] = useState<Tab>('Outbox');
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  // Without its panel, nothing could switch a client back on.
  useEffect(() => () => offline.set(false), [offline]);
  const { isOffline } = offline;
  if (!isOpen) return toggle(kit, isOffline, () => setOpen(true));

  const flip = (): void => {
    offline.set(!isOffline);
    redraw();
  };
  const title = kit.box(
    { flexDirection: 'row', alignItems: 'center', gap: 10, paddingLeft: 2 },
    mark(kit, 10, ACCENT),
    kit.text('Graphloom', { size: 14, isBold: true }),
  );
  return kit.group(
    'region',
    'Graphloom development panel',
    { ...kit.sheet, overflow: 'hidden', backgroundColor: BACKGROUND, borderWidth: 1, borderColor: LINE },
    kit.box(
      { ...sides(14), paddingTop: 12, paddingBottom: 2 },
      spread(
        kit,
        title,
        offlineSwitch(kit, isOffline, flip),
        button(kit, 'Close', () => setOpen(false)),
      ),
    ),
    createElement(Tabs, { kit, facts, inspector, outbox, tab, onTab }),
  );
}

function mark(kit: Kit, size: number, borderColor: string): ReactElement {
  return kit.box({
    width: size,
    height: size,
    borderWidth: 2,
    borderRadius: 2,
    borderColor,
    transform: 'rotate(45deg)',
  });
}

/** It changes colour while the switch is on, since it is easy to forget why an app is offline. */
function toggle(kit: Kit, isOffline: boolean, onPress: () => void): ReactElement {
  const style = {
    ...kit.toggle,
    height: 44,
    alignItems: 'center',
    justifyContent: 'center',
    borderTopLeftRadius: 8,
    borderBottomLeftRadius: 8,
    backgroundColor: isOffline ? WARNING : LINE,
  };
  return kit.control(
    { label: 'Graphloom development panel', style, onPress },
    mark(kit, 8, isOffline ? BACKGROUND : ACCENT),
  );
}

function offlineSwitch(kit: Kit, isOn: boolean, onPress: () => void): ReactElement {
  const style = { ...sides(6), flexDirection: 'row', alignItems: 'center', gap: 8, minHeight: kit.controlHeight };
  const track = { width: 32, padding: 2, borderRadius: 9, alignItems: isOn ? 'flex-end' : 'flex-start' };
  return kit.control(
    { role: 'switch', label: 'Offline', isOn, style, onPress },
    kit.text('Offline', { color: isOn ? WARNING : MUTED, size: 12, isBold: true }),
    kit.box(
      { ...track, backgroundColor: isOn ? WARNING : LINE },
      kit.box({ width: 14, height: 14, borderRadius: 7, backgroundColor: isOn ? BACKGROUND : MUTED }),
    ),
  );
}
