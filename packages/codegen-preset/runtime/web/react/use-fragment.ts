import type { UseFragment } from '../../common/documents.ts';

/** The fields of a fragment. They are the query's own, and its component renders when they change. */
export const useFragment = ((_fragment: unknown, ref: unknown) => ref ?? null) as UseFragment;
