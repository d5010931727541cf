import type { UseFragment } from '../../common/documents.ts';

/** The fields of a fragment. Graphcache hands the whole result to the query's component, so only the types hide any. */
export const useFragment = ((_fragment: unknown, ref: unknown) => ref ?? null) as UseFragment;
