import { once } from 'node:events';
import { buildApp } from './app.ts';
import { openDatabase } from './database/database.ts';
import { addDemoData } from './database/demo-data.ts';
import { readSettings, type Settings, SettingsError } from './settings.ts';

/** Serves until the process is told to stop. */
async function serve(settings: Settings): Promise<void> {
  // Listening from the start, so that a signal during start-up closes the database too.
  const stopped = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  const { db, close } = await openDatabase(settings.DATA_DIR);
  try {
    if (settings.NODE_ENV === 'development') await addDemoData(db);
    const app = await buildApp(db, settings);
    await app.listen({ host: settings.SERVER_HOST, port: settings.SERVER_PORT });
    await stopped;
    await app.close();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    throw new SettingsError(`Port ${settings.SERVER_PORT} is in use. Set SERVER_PORT to a free one.`);
  } finally {
    await close();
  }
}

try {
  await serve(readSettings(process.env));
} catch (error) {
  console.error(error instanceof SettingsError ? error.message : error);
  process.exitCode = 1;
}
