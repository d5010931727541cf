/**
 * A place in the answer. It is also the `path` of a resolver's `info`. V8 would put a literal straight into its old
 * generation once many had outlived a wait, though most are garbage at once. It never does that for a class.
 */
export class Position {
  readonly prev: Position | undefined;
  readonly key: string | number;
  readonly typename: string | undefined;
  readonly container: Record<string | number, unknown>;
  readonly nonNull: boolean;
  /** An error has made it null, so whatever still arrives under it is dropped. */
  nulled = false;

  constructor(
    prev: Position | undefined,
    key: string | number,
    typename: string | undefined,
    container: object,
    nonNull: boolean,
  ) {
    this.prev = prev;
    this.key = key;
    this.typename = typename;
    this.container = container as Position['container'];
    this.nonNull = nonNull;
  }
}

/** The position of the field that a list's item belongs to, or that of the field itself. */
export function fieldOf(at: Position): Position {
  return typeof at.key === 'number' && at.prev ? fieldOf(at.prev) : at;
}
