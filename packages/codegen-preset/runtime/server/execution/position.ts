/** A place in the answer. It is also the `path` of a resolver's `info`. */
export interface Position {
  readonly prev: Position | undefined;
  readonly key: string | number;
  readonly typename: string | undefined;
  readonly container: Record<string | number, unknown>;
  readonly nonNull: boolean;
  /** An error has made it null, so whatever still arrives under it is dropped. */
  nulled: boolean;
}

/** The position of the field that a list's item belongs to, or that of the field itself. */
export function fieldOf(at: Position): Position {
  return typeof at.key === 'number' && at.prev ? fieldOf(at.prev) : at;
}
