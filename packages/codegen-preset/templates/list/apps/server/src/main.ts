import { once } from 'node:events';
import { buildApp } from './app.ts';
import { openDatabase } from './database/database.ts';
import { settings } from './settings.ts';

// Listening from the start, so that a signal during start-up closes the database too.
const stopped = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
const { db, close } = await openDatabase(process.env.DATA_DIR || '.data');
try {
  const app = await buildApp(db);
  const address = await app.listen({ host: settings.host, port: settings.port });
  console.log(`GraphQL at ${address}/graphql`);
  await stopped;
  await app.close();
} finally {
  await close();
}
