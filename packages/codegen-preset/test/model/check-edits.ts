import { ensure } from './violation.ts';

const LANDED = 'every accepted edit landed once and in order';
const KEPT = 'every other edit is still in the outbox';
const NOT_SENT = 'no temporary id was sent';

/** The edit that was to create the row or line of this name, unless it was there or is someone else's. */
const creatorOf = ({ edits }, name) => edits.get(name?.replace('.line', ''));

const landingOf = ({ database }, edit) => database.log.find(({ text }) => text === edit.text);

/** Each edit took effect at most once, on what the user meant, and after every queued one that was made before it. */
export function checkLanded(world) {
  const { database, edits } = world;
  const order = [...edits.keys()];
  const texts = database.log.map(({ text }) => text);
  for (const [index, { text, target }] of database.log.entries()) {
    const { line, row, isDirect } = edits.get(text);
    ensure(texts.indexOf(text) === index, LANDED, () => `${text} landed twice: ${texts}.`);
    ensure(target === (line ?? row), LANDED, () => `${text} was meant for ${line ?? row}, and was done to ${target}.`);
    const early = !isDirect && texts.slice(0, index).find((other) => order.indexOf(other) > order.indexOf(text));
    ensure(!early, LANDED, () => `${early} landed before ${text}: ${texts}.`);
  }
  for (const { text, isConfirmed, result, app } of edits.values()) {
    ensure(!isConfirmed || texts.includes(text), LANDED, () => `${text} was confirmed, and has not landed.`);
    ensure(result || app.isDead, LANDED, () => `The caller of ${text} is still waiting.`);
  }
}

/** The statuses that an edit which has not landed may have. None, if nothing stood in its way. */
function excusesOf(world, edit, entries) {
  const { database } = world;
  const name = edit.line ?? edit.row;
  const creator = creatorOf(world, name);
  const refusal = database.refused.get(edit.text);
  if (creator && entries.has(creator.text)) return refusal ? [] : ['blocked'];
  if (refusal === 'planned' || (refusal && database.removed.has(name))) return ['rejected'];
  if (!creator) return [];

  // What it names was never created, or nothing has told the client its id.
  const landing = landingOf(world, creator);
  const isUnheard = !landing || (creator.isDirect && !creator.isConfirmed);
  const isAmbiguous = edit.line && String(landing?.lines.toSorted()) !== String(creator.expectedLines.toSorted());
  return isUnheard || isAmbiguous ? ['rejected', 'blocked'] : [];
}

/** The outbox has exactly the queued edits that have not landed, each for a reason and with the status for it. */
export function checkOutbox(world) {
  const { app, edits, database, tally } = world;
  const list = app.client.outbox.list();
  const entries = new Map(list.map((entry) => [entry.variables.text, entry]));
  ensure(entries.size === list.length, KEPT, () => 'An edit is in the outbox twice.');
  const wasCalm = tally.faults + tally.hiccups + tally.outages + tally.restarts === 0;

  for (const edit of edits.values()) {
    const { text, isDirect, result } = edit;
    const status = entries.get(text)?.status;
    const hasLanded = landingOf(world, edit) !== undefined;
    if (hasLanded || isDirect) ensure(!status, KEPT, () => `${text} does not belong in the outbox, and is ${status}.`);
    if (hasLanded) continue;

    const excuses = excusesOf(world, edit, entries);
    if (isDirect) {
      ensure(excuses.length > 0 || !wasCalm, LANDED, () => `${text} has failed for no reason: ${result.error}`);
      continue;
    }
    // An app that ended before the call did has promised nothing.
    if (!status && !result && !database.refused.has(text)) continue;
    ensure(status, KEPT, () => `${text} has neither landed nor been kept.`);
    ensure(excuses.includes(status), KEPT, () => {
      const why = `${entries.get(text).error?.message ?? 'no error'}; server: ${database.refused.get(text) ?? 'not refused'}`;
      return `${text} is ${status} (${why}), and should be ${excuses.join(' or ') || 'on the server or blocked'}.`;
    });
  }
}

/** No request of any kind names a temporary id, even one that never reached the server. */
export function checkTemporaryIds({ network, temporaryIds }) {
  const texts = new Set([...temporaryIds].map(String));
  for (const { name, variables } of network.requests) {
    const isClean = Object.values(variables).every((value) => !texts.has(String(value)));
    ensure(isClean, NOT_SENT, () => `${name} was sent with ${JSON.stringify(variables)}.`);
  }
}
