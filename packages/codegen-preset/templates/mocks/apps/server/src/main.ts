import { once } from 'node:events';
import { buildApp } from './app.ts';
import { settings } from './settings.ts';

const app = await buildApp();
const address = await app.listen({ host: settings.host, port: settings.port });
console.log(`GraphQL at ${address}/graphql`);
await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
await app.close();
