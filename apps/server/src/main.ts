import { once } from 'node:events';
import type { FastifyInstance } from 'fastify';
import { buildApp } from './app.ts';
import { openDatabase } from './database/database.ts';
import { addDemoData } from './demo/demo-data.ts';
import { readSettings, type Settings, SettingsError } from './settings.ts';

/** Serves until the process is told to stop. */
async function serve(settings: Settings): Promise<void> {
  // Listening from the start, so that a signal during start-up closes the database too.
  const stopped = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  const connection = await openDatabase(settings);
  let app: FastifyInstance | undefined;
  try {
    // The demo accounts' password is public, so they stay out of any database server.
    if (settings.NODE_ENV === 'development' && !settings.DATABASE_URL) await addDemoData(connection);
    app = await buildApp(connection, settings);
    await listen(app, settings);
    await stopped;
    app.log.info('Shutting down');
  } finally {
    await app?.close();
    await connection.close();
  }
}

async function listen(app: FastifyInstance, { SERVER_HOST: host, SERVER_PORT: port }: Settings): Promise<void> {
  try {
    await app.listen({ host, port });
  } catch (error) {
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE') throw new SettingsError(`Port ${port} is in use. Set SERVER_PORT to a free one.`);
    if (syscall !== 'listen' && syscall !== 'getaddrinfo') throw error;
    throw new SettingsError(`Cannot listen on SERVER_HOST and SERVER_PORT: ${message}`);
  }
}

try {
  await serve(readSettings(process.env));
} catch (error) {
  console.error(error instanceof SettingsError ? error.message : error);
  process.exitCode = 1;
}
