import mercurius from 'mercurius';
import { z } from 'zod';

const MAX_LENGTH = 200;

const title = z
  .string()
  .trim()
  .min(1, 'A task needs a title.')
  .max(MAX_LENGTH, `A title can have at most ${MAX_LENGTH} characters.`)
  .regex(/^\P{Cc}*$/u, 'A title cannot have line breaks or other control characters.');

/** A title as it is stored. Throws an error that a user can read if it is not one. */
export function parseTitle(text: string): string {
  const { data, error } = title.safeParse(text);
  if (error)
    throw new mercurius.ErrorWithProps(error.issues.map(({ message }) => message).join(' '), { code: 'BAD_REQUEST' });
  return data;
}
