import type { Documents } from './documents.ts';
import type { Schema } from './schema.ts';

/** Everything that a target knows about a project. It is plain data and names no output language. */
export interface Model {
  readonly schema: Schema;
  readonly documents: Documents;
}
