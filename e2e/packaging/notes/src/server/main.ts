import { readFileSync } from 'node:fs';
import Fastify from 'fastify';
import { graphqlPlugin, type NotesService } from './generated/index.js';

const note = { id: '1', title: 'Milk' };
const notes: NotesService = {
  Query: { notes: () => [note] },
  Mutation: { rename: (_parent, { title }) => Object.assign(note, { title }) },
};

const app = Fastify();
await app.register(graphqlPlugin, {
  services: { notes },
  trustedDocuments: JSON.parse(readFileSync('src/app/generated/persisted-documents.json', 'utf8')),
  enforceTrustedDocuments: true,
});
console.log(`Listening at ${await app.listen({ host: '127.0.0.1', port: Number(process.env.PORT) })}`);
