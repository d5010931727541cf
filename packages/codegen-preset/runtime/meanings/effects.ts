import type { ChangeInfo, Data, Effect, OperationInfo, Variables } from '../common/documents.ts';
import { type Path, valueAt } from '../common/values.ts';
import { temporaryId } from '../outbox/temporary-ids.ts';
import { inputIn } from './rules.ts';

/** What `NOW` and `VIEWER` stand for. */
export interface Moment {
  /** In milliseconds. */
  readonly now: number;
  readonly viewer: string | undefined;
}

/** What a mutation is declared to do, with these variables. Optimistic data may name the temporary key of a creation. */
export function effectsOf(
  { declared = [] }: OperationInfo,
  variables: Variables,
  optimistic: Data | undefined,
  moment: Moment,
): Effect[] {
  return declared
    .filter(({ when }) => when?.(variables) ?? true)
    .map((change) => effectOf(change, change.args?.(variables) ?? {}, optimistic, moment));
}

function effectOf(change: ChangeInfo, args: Variables, optimistic: Data | undefined, moment: Moment): Effect {
  const { kind, type, at, refusal, outcome, key } = change;
  const fields: Record<string, unknown> = {};
  const links: Record<string, unknown> = {};
  const unsent: string[] = [];
  const sent: Record<string, Path | null> = {};
  for (const { field, input, variable, link, constant, symbol, isRequired } of change.values) {
    const given = input && inputIn(args, input);
    let value = given === null && isRequired ? undefined : given;
    if (value === undefined) value = symbol ? symbolValue(symbol, moment) : constant;
    if (value === undefined) continue;
    if (given === undefined) unsent.push(field);
    else if (!key.some((part) => part.field === field)) sent[field] = variable ?? null;
    const linkTo = (id: unknown): unknown =>
      Array.isArray(id) ? id.map(linkTo) : id === null ? null : { __typename: link, id };
    if (link) links[field] = linkTo(value);
    else fields[field] = value;
  }

  for (const { field, input, variable } of change.opaque ?? [])
    if (inputIn(args, input) !== undefined) sent[field] = variable ?? null;

  const temporary: string[] = [];
  for (const { field, as, scalar } of key) {
    if (field === '__typename') fields[field] = type;
    // A key that is given as a number is cached as the text that an `ID` is answered with.
    else if (fields[field] !== undefined && fields[field] !== null)
      fields[field] = scalar === 'ID' ? String(fields[field]) : fields[field];
    else if (kind === 'creates') {
      fields[field] = valueAt(optimistic, [...at, as]) ?? (scalar === 'Int' ? temporaryId('Int') : temporaryId());
      temporary.push(field);
    }
  }
  return {
    kind,
    type,
    at,
    refusal,
    outcome,
    key: key.map(({ field, as }) => [field, as]),
    temporary,
    unsent,
    fields,
    links,
    ...(change.isChecked && { sent }),
    madeAt: moment.now,
  };
}

function symbolValue(symbol: NonNullable<ChangeInfo['values'][number]['symbol']>, { now, viewer }: Moment): unknown {
  const date = new Date(now);
  const values = {
    viewer,
    viewerNumber: viewer === undefined ? undefined : Number(viewer),
    instant: date.toISOString(),
    day: new Date(now - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 10),
    seconds: Math.floor(now / 1000),
    milliseconds: now,
  };
  return values[symbol];
}
