const MAX_LENGTH = 2000;

/** A panel ends up in screenshots. */
const SECRET = /pass(word|phrase|code)|secret|token|api_?key/i;

/** Variables as JSON of a bounded length, without secrets and the contents of files. Nothing if there are none. */
export function variablesText(variables: unknown): string {
  let text: string;
  try {
    text = JSON.stringify(variables ?? {}, (name, value: unknown) => {
      if (SECRET.test(name) && value !== null && value !== undefined) return '•••';
      return typeof Blob === 'function' && value instanceof Blob ? `(a file of ${value.size} bytes)` : value;
    });
  } catch {
    // The request itself says why.
    return '(not JSON)';
  }
  return text === '{}' ? '' : shortened(text, MAX_LENGTH);
}

/** A text, or its start if it is too long. */
export function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}
