/** A check that a history has broken. */
export class Violation extends Error {
  constructor(check, message) {
    super(message);
    this.check = check;
  }
}

/** Throws unless something holds. `describe` is called only then. */
export function ensure(holds, check, describe) {
  if (!holds) throw new Violation(check, describe());
}
