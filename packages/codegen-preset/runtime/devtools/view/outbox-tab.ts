import { createElement, Fragment, type ReactElement, useState } from 'react';
import type { OutboxEntry } from '../../outbox/entry.ts';
import type { OutboxView } from '../../react/use-outbox.ts';
import { variablesText } from '../variables-text.ts';
import type { Kit } from './kit.ts';
import { badge, button, caption, PAGE, rowStyle, rows, spread, toolbar } from './parts.ts';
import { ACCENT, BAD, MUTED, WARNING } from './theme.ts';
import { spanText } from './times.ts';

interface Props {
  readonly kit: Kit;
  readonly outbox: OutboxView;
  readonly now: number;
}

/** The mutations that have yet to land, in the order that they go out. */
export function OutboxTab({ kit, outbox, now }: Props): ReactElement {
  const { entries, online, paused } = outbox;
  const [limit, setLimit] = useState(PAGE);
  const [problem, setProblem] = useState<{ readonly id: string; readonly text: string }>();

  function act(id: string, action: Promise<unknown>): void {
    action.then(
      (result) => setProblem(result === false ? { id, text: 'It is on its way, and cannot be cancelled.' } : undefined),
      (thrown) => setProblem({ id, text: String(thrown) }),
    );
  }

  function draw({ id, name, variables, createdAt, status, error, conflict }: OutboxEntry): ReactElement {
    const given = variablesText(variables);
    const color = { pending: ACCENT, blocked: WARNING, rejected: BAD }[status];
    return kit.box(
      rowStyle(),
      spread(kit, kit.text(name ?? 'Unnamed', { isBold: true, isCut: true }), badge(kit, status, color)),
      given !== '' && kit.text(given, { color: MUTED, size: 12, isCode: true }),
      error && kit.text(error.code ? `${error.code}: ${error.message}` : error.message, { color: BAD, size: 12 }),
      conflict && kit.text(variablesText(conflict), { color: WARNING, size: 12, isCode: true }),
      problem?.id === id && kit.text(problem.text, { color: WARNING, size: 12 }),
      spread(
        kit,
        caption(kit, `Queued ${spanText(now - createdAt)} ago`),
        status !== 'blocked' && button(kit, 'Retry', () => act(id, outbox.retry(id))),
        button(kit, 'Cancel', () => act(id, outbox.cancel(id))),
      ),
    );
  }

  const state = paused ? 'Paused until the user signs in again' : online ? 'Online' : 'The server is out of reach';
  return createElement(
    Fragment,
    null,
    toolbar(kit, caption(kit, state)),
    rows(kit, 'outbox', {
      items: entries,
      limit,
      setLimit,
      empty: 'The outbox is empty.',
      keyOf: ({ id }) => id,
      draw,
    }),
  );
}
