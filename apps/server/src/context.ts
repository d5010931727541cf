import type { Database } from './database/database.ts';

/** What the app gives every resolver. */
export interface AppContext {
  readonly db: Database;
}

declare module 'mercurius' {
  interface MercuriusContext extends AppContext {}
}
