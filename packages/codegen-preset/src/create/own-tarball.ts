import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { packTar } from 'modern-tar';
import { globSync } from 'tinyglobby';
import { PACKAGE_ROOT } from '../package-root.ts';

/** The time that npm gives every file, so that the same files make the same tarball. */
const MTIME = new Date('1985-10-26T08:15:00Z');

/**
 * The running package as a tarball that pnpm installs. It is packed here because the tarball that it came from is gone
 * by now, and `npm pack` would run a build that an installed package has no sources for.
 */
export async function ownTarball(): Promise<Uint8Array> {
  const read = (path: string): Buffer => readFileSync(join(PACKAGE_ROOT, path));
  const { scripts: _scripts, devDependencies: _tools, ...manifest } = JSON.parse(read('package.json').toString());
  const paths = globSync([...manifest.files, 'LICENSE'], { cwd: PACKAGE_ROOT, dot: true }).sort();
  const files = new Map(paths.map((path) => [path, read(path)]));
  files.set('package.json', Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`));

  const entries = [...files].map(([path, body]) => ({
    header: { name: `package/${path}`, size: body.length, mode: path.startsWith('bin/') ? 0o755 : 0o644, mtime: MTIME },
    body,
  }));
  return gzipSync(await packTar(entries));
}
