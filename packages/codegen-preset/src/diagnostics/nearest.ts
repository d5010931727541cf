import { suggestionList } from 'graphql/jsutils/suggestionList.js';

/** The known name that `name` is most likely a misspelling of. */
export function nearest(name: string, known: Iterable<string>): string | undefined {
  return suggestionList(name, [...known])[0];
}

/** A fix for an unknown name: the nearest right one, or else `otherwise`. */
export function didYouMean(name: string, known: Iterable<string>, otherwise: string): string {
  const match = nearest(name, known);
  return match ? `Did you mean "${match}"?` : otherwise;
}
