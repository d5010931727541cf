import type { Clock } from '../common/clock.ts';
import { digestOf } from '../common/digest.ts';
import { parseStored } from '../storage/stored-cache.ts';
import type { UserStorage } from '../storage/user-storage.ts';
import { fieldsInWeb1 } from './web-1.ts';

/** The name of the stored format, and of the folder that holds it. Only the outbox is outside that. */
export const FORMAT = 'web-2';
const OLD_FORMAT = 'web-1';
const OLD_FOLDER = '';
/** After this long without a change, no tab of the old version is taken to be open. */
const KEEP_OLD_MS = 14 * 24 * 3_600_000;

/** What has been taken from the old rows, and when they were last found changed. */
interface Taken {
  readonly at: number;
  readonly digests: readonly number[];
}

/**
 * Brings a `web-1` cache over. A tab of the old version may still be open, and may send an entry of the shared outbox and
 * store its result. So the old rows stay as they are, and each start takes what has changed in them since the last.
 */
export async function migrate(storage: UserStorage, clock: Clock, queryType: string): Promise<void> {
  try {
    if (!storage.isDurable || (await storage.read('meta', OLD_FOLDER)).get('format') !== OLD_FORMAT) return;
    const [meta, rows, stamps] = await Promise.all([
      storage.read('meta'),
      storage.read('cache', OLD_FOLDER),
      storage.read('fresh', OLD_FOLDER),
    ]);
    if ((meta.get('format') ?? FORMAT) !== FORMAT) return;
    const taken = parseStored(meta.get(OLD_FORMAT)) as Taken | undefined;
    const known = new Set(taken?.digests);
    const digests: number[] = [];
    const isNew = (item: unknown): boolean => !known.has(digests[digests.push(digestOf(item)) - 1] as number);

    let damaged = 0;
    const fields = fieldsInWeb1(rows, queryType, () => damaged++).filter(isNew);
    const newStamps = [...stamps].filter(isNew);
    if (taken && fields.length + newStamps.length === 0) {
      if (clock.now() - taken.at < KEEP_OLD_MS) return;
      for (const key of rows.keys()) storage.stage('cache', key, undefined, OLD_FOLDER);
      for (const id of stamps.keys()) storage.stage('fresh', id, undefined, OLD_FOLDER);
      storage.stage('meta', 'format', undefined, OLD_FOLDER);
      storage.stage('meta', OLD_FORMAT, undefined);
      return;
    }

    const stored = await storage.read('cache');
    const records = new Map<string, object>();
    for (const [key, field, value] of fields) {
      records.set(key, { ...(records.get(key) ?? (parseStored(stored.get(key)) as object)), [field]: value });
    }
    // All of this is staged in one turn, and so is written as one.
    for (const [key, record] of records) storage.stage('cache', key, JSON.stringify(record));
    for (const [id, stamp] of newStamps) storage.stage('fresh', id, stamp);
    storage.stage('meta', 'format', FORMAT);
    storage.stage('meta', OLD_FORMAT, JSON.stringify({ at: clock.now(), digests } satisfies Taken));
    if (damaged)
      storage.report({ kind: 'damaged', message: `${damaged} cached fields were unusable, and were dropped.` });
  } catch {
    // The storage has reported a read that failed, and the next start tries again.
  }
}
