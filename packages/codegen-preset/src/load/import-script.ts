import { dirname } from 'node:path';

/** Runs a script of the user's, in TypeScript or JavaScript, with the `paths` of the tsconfig above it. */
export async function importScript(file: string, from = file): Promise<Record<string, unknown>> {
  const { createJiti } = await import('jiti');
  return createJiti(from, { tsconfigPaths: dirname(from), interopDefault: true }).import(file);
}
