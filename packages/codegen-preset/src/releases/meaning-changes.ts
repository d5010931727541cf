import type { Listing, Change as Mutation } from '../model/meanings.ts';
import type { Schema } from '../model/schema.ts';

/** A difference in what a directive says that a field means. */
export interface MeaningChange {
  /** A released client acts on what it was built with, so only what is new to it is safe. */
  readonly level: 'safe' | 'dangerous';
  readonly coordinate: string;
  readonly message: string;
}

/** One directive on one field, as plain data to compare. */
interface Statement {
  readonly says: unknown;
  /** What may be added to it without making the rest untrue, each by how a message names it. */
  readonly parts?: ReadonlyMap<string, unknown>;
  /** What it makes of each input or type. One that comes or goes is a change of the schema itself. */
  readonly uses?: ReadonlyMap<string, unknown>;
}

/** What has changed in the directives that say what a field means, for a field that both schemas have. */
export function meaningChanges(before: Schema, after: Schema, coordinate: string): MeaningChange[] {
  const [old, now] = [statementsOn(before, coordinate), statementsOn(after, coordinate)];
  return keysOf(old, now).flatMap((directive) => {
    const [was, is] = [old.get(directive), now.get(directive)];
    if (!was || !is) return compare(directive, coordinate, was, is);
    const shared = [...(was.uses?.keys() ?? [])].filter((path) => is.uses?.has(path));
    const whole = ({ says, uses }: Statement): unknown => [says, shared.map((path) => uses?.get(path))];
    return [
      ...compare(directive, coordinate, whole(was), whole(is)),
      ...keysOf(was.parts, is.parts).flatMap((part) =>
        compare(part, coordinate, was.parts?.get(part), is.parts?.get(part)),
      ),
    ];
  });
}

function keysOf(...maps: (ReadonlyMap<string, unknown> | undefined)[]): string[] {
  return [...new Set(maps.flatMap((map) => [...(map?.keys() ?? [])]))];
}

function compare(subject: string, coordinate: string, old: unknown, now: unknown): MeaningChange[] {
  if (JSON.stringify(old) === JSON.stringify(now)) return [];
  if (old === undefined) return [{ level: 'safe', coordinate, message: `${subject} was added to '${coordinate}'` }];
  const message =
    now === undefined
      ? `${subject} was removed from '${coordinate}'`
      : `What ${subject} says of '${coordinate}' has changed`;
  return [{ level: 'dangerous', coordinate, message }];
}

function statementsOn({ meanings }: Schema, coordinate: string): Map<string, Statement> {
  const statements = new Map<string, Statement>();
  const finding = meanings.finds.get(coordinate);
  const listing = meanings.lists.get(coordinate);
  const counted = meanings.counts.get(coordinate);
  const mutation = meanings.changes.get(coordinate);
  if (finding) {
    const uses = new Map([...finding.keys].map(([type, inputs]) => [type, inputs.map(({ path }) => path)]));
    statements.set('@finds', { says: true, uses });
  }
  if (listing) statements.set('@lists', ofListing(listing));
  if (counted) statements.set('@counts', { says: counted });
  if (mutation) statements.set(`@${mutation.kind}`, ofMutation(mutation));
  return statements;
}

function ofListing({ entity, parent, orderBy, matches }: Listing): Statement {
  const parts = matches.map(
    ({ path, fields, by }) => [`@matches on '${path.join('.')}'`, [fields.toSorted(), by]] as const,
  );
  return { says: [entity, parent, orderBy], parts: new Map(parts) };
}

function ofMutation({ kind, entity, at, refusal, assignments, isChecked }: Mutation): Statement {
  const parts = assignments.flatMap(({ field, otherwise }): (readonly [string, unknown])[] =>
    otherwise ? [[`@${kind}(with: { ${field} })`, otherwise] as const] : [],
  );
  if (isChecked) parts.push(['@updates(conflicts: REFUSE)', true]);
  const uses = new Map<string, string[]>();
  for (const { field, input } of assignments) {
    if (input) uses.set(String(input.path), [...(uses.get(String(input.path)) ?? []), field].sort());
  }
  return { says: [entity, at, refusal], parts: new Map(parts), uses };
}
