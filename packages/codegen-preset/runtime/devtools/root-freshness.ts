import type { Session } from '../client/session.ts';
import { isYoung, type Stamp } from '../common/freshness.ts';
import { own } from '../common/keys.ts';
import { rootsOf } from '../common/root-fields.ts';
import type { PanelFacts } from './inspector.ts';
import { rootFieldIn } from './records.ts';

/** Where one cached root field stands. */
export interface RootFreshness {
  /** The key of its record. */
  readonly key: string;
  /**
   * `live`: a synced query keeps it in step. `stale`: its ttl is over. `expired`: something has invalidated it.
   * `in doubt`: it answers, but is to be fetched again. `local`: the server has never given it.
   */
  readonly status: 'live' | 'fresh' | 'stale' | 'expired' | 'in doubt' | 'local';
  readonly fetchedAt: number | undefined;
  /** In seconds. */
  readonly ttl: number | undefined;
  readonly tags: readonly string[];
}

/** The root fields among some records, the last fetched first. */
export function rootFreshness(session: Session, { ttls }: PanelFacts, keys: readonly string[]): RootFreshness[] {
  const live = liveRoots(session);

  function statusOf(id: string, stamp: Stamp | undefined, ttl: number | undefined): RootFreshness['status'] {
    if (!stamp) return 'local';
    const isInDoubt = stamp.sinceDoubt?.length === 0;
    if (live.has(id)) return isInDoubt ? 'in doubt' : 'live';
    if (stamp.since?.length === 0) return 'expired';
    if (ttl !== undefined && !isYoung(stamp.at, ttl, session.connection.clock)) return 'stale';
    return isInDoubt ? 'in doubt' : 'fresh';
  }

  return keys
    .flatMap((key): RootFreshness | [] => {
      const id = rootFieldIn(key);
      if (!id) return [];
      const stamp = session.freshness.stamps.get(id);
      const ttl = own(ttls, id.split('(', 1)[0] as string);
      return { key, status: statusOf(id, stamp, ttl), fetchedAt: stamp?.at || undefined, ttl, tags: stamp?.tags ?? [] };
    })
    .sort((a, b) => (b.fetchedAt ?? 0) - (a.fetchedAt ?? 0));
}

function liveRoots({ sync }: Session): Set<string> {
  const live = [...(sync?.streams.values() ?? [])].filter(({ asked }) => sync?.isLive(asked));
  return new Set(live.flatMap(({ asked }) => rootsOf(asked.query, asked.variables).map(({ id }) => id)));
}
