import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { run } from './sandbox.ts';

const require = createRequire(import.meta.url);
const folderOf = (name) => dirname(require.resolve(`${name}/package.json`));

/** The oldest TypeScript that the docs promise, the last with the API that vue-tsc needs, and the newest. */
export const [OLDEST, LAST_WITH_API, NEWEST] = ['typescript-5.4', 'typescript-6', 'typescript'];

async function complaintsOf(box, args) {
  const { status, stdout, stderr } = await run(process.execPath, [...args, '--pretty', 'false'], { cwd: box.dir });
  return stdout + stderr || (status === 0 ? '' : `It ended with ${status}.`);
}

/** What one of those compilers has to say about a sandbox. */
export const tsc = (compiler, box, ...args) => complaintsOf(box, [join(folderOf(compiler), 'bin/tsc'), ...args]);

/** The same through vue-tsc, which also checks `.vue` files. */
export function vueTsc(compiler, box, ...args) {
  // Its version 3 calls functions that TypeScript 5.4 lacks.
  const checker = compiler === OLDEST ? 'vue-tsc-2' : 'vue-tsc';
  const [tool, path] = [folderOf(checker), join(folderOf(compiler), 'lib/tsc.js')].map((text) => JSON.stringify(text));
  box.write({ 'vue-tsc.cjs': `require(${tool}).run(${path});` });
  return complaintsOf(box, ['vue-tsc.cjs', ...args]);
}
