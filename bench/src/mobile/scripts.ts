import { compile } from '../harness/build.ts';
import { forSides, type Sides } from '../harness/sampling.ts';

/** The flags of `node` for each engine. Without its compilers, V8 stands in for Hermes, which has none. */
export const ENGINES: Sides<string[]> = { JIT: [], jitless: ['--jitless'] };

/** The compiled worker of each mobile library. */
export function mobileScripts(
  ...libraries: ('Graphloom' | 'Relay' | 'Graphcache' | 'Apollo')[]
): Promise<Sides<string>> {
  const entries = Object.fromEntries(libraries.map((name) => [name, `mobile/sides/${name.toLowerCase()}.ts`]));
  return forSides(entries, (entry) => compile(entry, 'app'));
}
