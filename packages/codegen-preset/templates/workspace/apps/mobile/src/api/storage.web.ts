import { indexedDbStorage, type Storage } from '../generated/index.ts';

/** Where the web build keeps the cache and the outbox. */
export const storage: Storage = indexedDbStorage('my-product');
