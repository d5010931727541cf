const HUES = 7;

/** The class that gives a name or an id its own colour, the same each time. */
export function hueOf(text: string): string {
  return `hue-${[...text].reduce((sum, letter) => sum + letter.charCodeAt(0), 0) % HUES}`;
}
