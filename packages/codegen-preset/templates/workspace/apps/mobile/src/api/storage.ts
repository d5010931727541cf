import { openDatabaseAsync } from 'expo-sqlite';
import { type Storage, sqliteStorage } from '../generated/index.ts';

/** Where a phone keeps the cache and the outbox. */
export const storage: Storage = sqliteStorage(openDatabaseAsync('my-product.db'));
