import type { ChangeLog } from './change-log.ts';
import { DIGEST_LENGTH, type Part, summaryOf } from './parts.ts';
import { EVERYTHING } from './topics.ts';

/** What a client has. */
export interface Knowledge {
  readonly digests: readonly ReadonlySet<string>[];
  /** The topics whose parts are sent even if they are equal, since another answer may have told it of a value in between. */
  readonly resend?: ReadonlySet<string> | undefined;
}

/** Clients store tokens. One of another version gets a whole answer. */
const TOKEN = /^1\.([\w-]*)\.(.{1,10000})$/;
/** Past this many parts, the rest are sent again after a gap. */
const MAX_DIGESTS = 4000;

/** The token for a result with these root fields, which has all that the log has up to a position. */
export function tokenOf(roots: readonly Part[], position: string): string {
  let digests = '';
  for (const root of roots) digests += summaryOf(root).text;
  return `1.${digests.slice(0, MAX_DIGESTS * DIGEST_LENGTH)}.${position}`;
}

/** What a client has by its token, which may be anything, and which of a result's topics have been logged since. */
export async function knowledgeIn(token: unknown, log: ChangeLog, topics: ReadonlySet<string>): Promise<Knowledge> {
  const [, digests = '', position] = TOKEN.exec(String(token)) ?? [];
  if (!digests || !position) return { digests: [] };
  const { entries } = await log.read(position, [...topics]);
  const logged = new Set(entries?.flatMap((entry) => entry.topics));
  if (!entries || logged.has(EVERYTHING)) return { digests: [] };
  return { digests: [new Set(digests.match(new RegExp(`.{${DIGEST_LENGTH}}`, 'g')))], resend: logged };
}

/** What a client has that has been sent these root fields. */
export function knowledgeOf(roots: readonly Part[], resend: Knowledge['resend']): Knowledge {
  return { digests: roots.map((root) => summaryOf(root).digests), resend };
}

/** Whether a part need not be sent. */
export function knows({ digests, resend }: Knowledge, part: Part): boolean {
  return digests.some((known) => known.has(part.digest)) && !part.topics.some((topic) => resend?.has(topic));
}
