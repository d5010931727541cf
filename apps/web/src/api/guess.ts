import type { ClientOptions } from '../generated/index.ts';

type Guessers = Required<NonNullable<ClientOptions['optimistic']>>;

/** The optimistic answer of a mutation field. */
export type Guess<Field extends keyof Guessers> = ReturnType<Guessers[Field]>;
