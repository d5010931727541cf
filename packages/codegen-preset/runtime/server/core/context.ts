import type { MercuriusContext } from 'mercurius';

/** What every resolver gets. Add your own properties by augmenting `MercuriusContext`. */
export type Context = MercuriusContext;
