/**
 * The key that a result's object has while a fragment that was spread on it has not come. It is plain data, so that it
 * survives a message port or a server's page, and no GraphQL name is like it.
 */
export function awaitedKey(fragment: string): string {
  return `@defer ${fragment}`;
}
