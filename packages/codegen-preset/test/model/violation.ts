/** A check that a history has broken. */
export class Violation extends Error {
  constructor(check, message) {
    super(message);
    this.check = check;
    /** The same for violations that differ only in their rows and edits. */
    this.kind = message.split(/[\n{]|: e\d/)[0].replace(/\b[erx]?\d+/g, '#');
  }
}

/** Throws unless something holds. `describe` is called only then. */
export function ensure(holds, check, describe) {
  if (!holds) throw new Violation(check, describe());
}
