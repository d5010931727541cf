import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { realpath, rm } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The shortest limit on a socket's path, which is that of macOS. */
const MAX_PATH_BYTES = 103;

/**
 * Claims a folder for this process, and gives the function that lets it go. The lock is a listening socket: the system
 * closes it however its process ends, where a file with a process id or a time in it would leave the next one guessing.
 */
export async function lockFolder(folder: string): Promise<() => Promise<void>> {
  const path = await realpath(folder);
  const address = addressFor(path);
  const server = createServer((socket) => socket.destroy()).unref();
  try {
    await once(server.listen(address), 'listening');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    if (await isAnswering(address)) {
      throw new Error(`Another process is using ${path}. Stop it, or set DATA_DIR to another folder.`);
    }
    await rm(address, { force: true });
    return lockFolder(folder);
  }
  return async () => {
    await once(server.close(), 'close');
  };
}

function addressFor(folder: string): string {
  const name = `pglite-${createHash('sha256').update(folder).digest('hex').slice(0, 24)}`;
  if (process.platform === 'win32') return `\\\\.\\pipe\\${name}`;
  const inside = join(folder, 'lock');
  return Buffer.byteLength(inside) <= MAX_PATH_BYTES ? inside : join(tmpdir(), name);
}

async function isAnswering(address: string): Promise<boolean> {
  const socket = connect(address);
  try {
    await once(socket, 'connect');
    return true;
  } catch (error) {
    return !['ECONNREFUSED', 'ENOENT'].includes((error as NodeJS.ErrnoException).code ?? '');
  } finally {
    socket.destroy();
  }
}
