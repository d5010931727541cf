import type { GraphQLResolveInfo } from 'graphql';
import { z } from 'zod';
import type { RootField } from '../database/transaction.ts';
import { ApiError, type Context, type SignInInput, type SignUpInput } from '../generated/index.ts';
import { email, userByEmail } from '../users/email.ts';
import { check, line } from '../validation.ts';
import { type Credentials, hashPassword, verifyPassword } from './passwords.ts';

const PASSWORD = 'A password must have 8 to 200 characters.';

const account = z.object({
  name: line('A name', 100),
  email,
  password: z.string().min(8, PASSWORD).max(200, PASSWORD),
});

/** Gives a new account as it is read, or throws an error that names the field. */
export function checkAccount(input: SignUpInput): SignUpInput {
  return check(account, input);
}

/** The one error for an unknown address and for a wrong password. */
export function wrongCredentials(): ApiError {
  return new ApiError('BAD_REQUEST', 'The email address or the password is wrong.');
}

/**
 * Hashes a mutation's passwords before its transaction begins, which would hold a connection meanwhile, and on the
 * embedded database the only one. A failure is kept for the field's resolver to throw.
 */
export async function preparePasswords(context: Context, fields: readonly RootField[]): Promise<void> {
  // A mutation with an Idempotency-Key can have a second transaction.
  if (context.passwords.size > 0) return;
  const earlier: Credentials[] = [];
  for (const { key, name, args } of fields) {
    if (name !== 'signUp' && name !== 'signIn') continue;
    const outcome =
      name === 'signUp'
        ? enrol(context, args.input as SignUpInput)
        : verify(context, args.input as SignInInput, earlier);
    context.passwords.set(key, outcome);
    try {
      earlier.push(await outcome);
    } catch {
      // Neither field can be null, so no field runs after one that fails.
      return;
    }
  }
}

/** What `preparePasswords` has found for a resolver's field. */
export function credentialsOf({ passwords }: Context, { path }: GraphQLResolveInfo): Promise<Credentials> {
  const outcome = passwords.get(String(path.key));
  if (!outcome) throw new Error(`The password of "${path.key}" was not hashed before its transaction.`);
  return outcome;
}

async function enrol({ rateLimits, reply }: Context, input: SignUpInput): Promise<Credentials> {
  const { email, password } = checkAccount(input);
  await rateLimits.signIn(reply.request.ip);
  return { email, passwordHash: await hashPassword(password) };
}

/** `earlier` has the accounts that the same mutation is about to make. */
async function verify(context: Context, input: SignInInput, earlier: readonly Credentials[]): Promise<Credentials> {
  const { rateLimits, reply, store } = context;
  const { email } = check(account.pick({ email: true }), input);
  // The first limit stops one machine from trying many accounts, and the second many machines from trying one.
  await rateLimits.signIn(reply.request.ip);
  await rateLimits.signIn(email);
  const known = (await userByEmail(store.db, email)) ?? earlier.find((other) => other.email === email);
  const isRight = await verifyPassword(input.password, known?.passwordHash);
  if (!known || !isRight) throw wrongCredentials();
  return { email, passwordHash: known.passwordHash };
}
