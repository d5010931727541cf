// The program that `inChild` starts.
import { once } from 'node:events';
import fs from 'node:fs';
import { Session } from 'node:inspector';
import { syncBuiltinESMExports } from 'node:module';
import { resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { messageOf } from '../diagnostics/diagnostic.ts';
import { PACKAGE_ROOT } from '../package-root.ts';
import type { ChildAnswer, ChildRequest } from './child.ts';

const used = new Set<string>();

// This sees `.env` and `.graphql` files that the code reads, and modules that then fail to parse.
const { readFileSync } = fs;
fs.readFileSync = ((path, options) => {
  if (typeof path === 'string' || path instanceof URL) note(String(path));
  return readFileSync(path, options);
}) as typeof readFileSync;
syncBuiltinESMExports();

// A parent that is killed leaves no child behind.
process.once('disconnect', () => process.exit(1));
const [{ module, name, input }] = (await once(process, 'message')) as [ChildRequest];
const outcome = await import(pathToFileURL(module).href)
  .then((exported) => exported[name](input))
  .then(
    (value: unknown) => ({ value }),
    (error: unknown) => ({ error: messageOf(error) }),
  );

// Node keeps no list of the ES modules that it has loaded, but its inspector does.
const session = new Session();
session.connect();
session.on('Debugger.scriptParsed', ({ params }) => params.url.startsWith('file:') && note(params.url));
session.post('Debugger.enable');
process.send?.({ ...outcome, files: [...used] } satisfies ChildAnswer);

function note(location: string): void {
  const file = location.startsWith('file:') ? fileURLToPath(location) : resolve(location);
  const isLibrary = file.split(sep).includes('node_modules') || file.startsWith(resolve(PACKAGE_ROOT, 'dist'));
  if (!isLibrary) used.add(file);
}
