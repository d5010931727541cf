/** By client, the keys of the queries that a server has rendered, and whose answers have yet to be used. */
export const renderedAnswers = new WeakMap<object, () => Set<string>>();
