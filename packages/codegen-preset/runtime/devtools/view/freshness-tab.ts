import { type ReactElement, useState } from 'react';
import { rootFieldIn } from '../records.ts';
import type { RootFreshness } from '../root-freshness.ts';
import type { Kit } from './kit.ts';
import { badge, caption, PAGE, rowStyle, rows, spread } from './parts.ts';
import { ACCENT, BAD, GOOD, LINE, MUTED, WARNING } from './theme.ts';
import { spanText } from './times.ts';

interface Props {
  readonly kit: Kit;
  readonly roots: readonly RootFreshness[];
  readonly now: number;
  onOpen(key: string): void;
}

/** Each cached root field, and how much of its ttl is left. */
export function FreshnessTab({ kit, roots, now, onOpen }: Props): ReactElement {
  const [limit, setLimit] = useState(PAGE);

  function draw({ key, status, fetchedAt, ttl, tags }: RootFreshness): ReactElement {
    const colors = { live: ACCENT, fresh: GOOD, stale: WARNING, 'in doubt': WARNING, expired: BAD, local: MUTED };
    const age = now - (fetchedAt ?? now);
    const left = status === 'fresh' && ttl ? 1 - age / (ttl * 1000) : undefined;
    return kit.control(
      { style: rowStyle(), onPress: () => onOpen(key) },
      spread(
        kit,
        kit.text(rootFieldIn(key) ?? key, { size: 12, isCode: true, isCut: true }),
        badge(kit, status, colors[status]),
      ),
      caption(
        kit,
        fetchedAt !== undefined && `Fetched ${spanText(age)} ago`,
        ttl === undefined ? 'no ttl' : `ttl ${spanText(ttl * 1000)}`,
        tags.length > 0 && `tags ${tags.join(', ')}`,
      ),
      left !== undefined &&
        kit.box(
          { height: 3, marginTop: 3, borderRadius: 2, backgroundColor: LINE },
          kit.box({ height: 3, width: `${Math.round(left * 100)}%`, borderRadius: 2, backgroundColor: GOOD }),
        ),
    );
  }

  const empty = 'No root field is cached.';
  return rows(kit, 'freshness', { items: roots, limit, setLimit, empty, keyOf: ({ key }) => key, draw });
}
