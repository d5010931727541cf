import { createElement, Fragment, type ReactElement, useState } from 'react';
import type { LoggedRequest, RequestLog } from '../request-log.ts';
import type { Kit } from './kit.ts';
import { badge, button, caption, PAGE, rowStyle, rows, spread, toolbar } from './parts.ts';
import { ACCENT, BAD, GOOD, MUTED, WARNING } from './theme.ts';
import { durationText, timeText } from './times.ts';

interface Props {
  readonly kit: Kit;
  readonly log: RequestLog;
}

/** The latest requests. Pressing one shows its variables and its error in full. */
export function RequestsTab({ kit, log }: Props): ReactElement {
  'use no memo';
  const [limit, setLimit] = useState(PAGE);
  const [unfolded, setUnfolded] = useState<number>();

  function draw({
    id,
    name,
    kind,
    variables,
    startedAt,
    status,
    duration,
    error,
    events,
  }: LoggedRequest): ReactElement {
    const colors = {
      pending: WARNING,
      open: ACCENT,
      ok: GOOD,
      partial: WARNING,
      failed: BAD,
      closed: MUTED,
      cancelled: MUTED,
    };
    const isCut = id !== unfolded;
    return kit.control(
      { style: rowStyle(), onPress: () => setUnfolded(isCut ? id : undefined) },
      spread(kit, kit.text(name ?? 'Unnamed', { isBold: true, isCut }), badge(kit, status, colors[status])),
      caption(
        kit,
        timeText(startedAt),
        kind,
        duration !== undefined && durationText(duration),
        events !== undefined && `${events} ${events === 1 ? 'event' : 'events'}`,
      ),
      variables !== '' && kit.text(variables, { color: MUTED, size: 12, isCode: true, isCut }),
      error !== undefined && kit.text(error, { color: BAD, size: 12, isCut }),
    );
  }

  const items = log.requests;
  return createElement(
    Fragment,
    null,
    toolbar(
      kit,
      caption(kit, 'The newest first'),
      button(kit, 'Clear', () => log.clear()),
    ),
    rows(kit, 'requests', { items, limit, setLimit, empty: 'No requests yet.', keyOf: ({ id }) => id, draw }),
  );
}
