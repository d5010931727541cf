import type { ReactNode } from 'react';
import { useQuery } from 'urql';
import { MissingPageDocument } from '../generated/index.ts';
import { NotFound } from './no-data.tsx';

/** The page for any unknown address. It fetches only what the sidebar shows. */
export function MissingPage(): ReactNode {
  useQuery({ query: MissingPageDocument });
  return <NotFound what="page" />;
}
