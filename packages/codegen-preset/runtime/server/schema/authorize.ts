import { ApiError } from '../core/errors.ts';
import { type FieldResolver, isThenable, tracked } from '../execution/batch.ts';
import type { Context } from './resolvers.ts';

/** One `@auth` that stands between a caller and a field. */
export interface AccessRequest {
  /** The directive's `requires`, as a list. */
  readonly requires: readonly string[];
  /** As `Type.field`. */
  readonly field: string;
  readonly parent: unknown;
  readonly args: Readonly<Record<string, unknown>>;
}

/** Allows access by giving `true`. Anything else is `FORBIDDEN`, unless it throws an `ApiError` of its own. */
export type Authorize = (request: AccessRequest, context: Context) => boolean | Promise<boolean>;

/** A resolver that runs only if each of a field's `@auth` allows it. It waits only if the hook does. */
export function guarded(
  resolve: FieldResolver,
  field: string,
  rules: readonly (readonly string[])[],
  authorize: Authorize,
): FieldResolver {
  return rules.reduceRight<FieldResolver>((inner, requires) => {
    const ask = tracked((parent, args, context) => authorize({ requires, field, parent, args }, context as Context));
    return (...call) => {
      const proceed = (allowed: unknown): unknown => {
        if (allowed !== true) throw new ApiError('FORBIDDEN', `You may not access ${field}.`);
        return inner(...call);
      };
      const verdict = ask(...call);
      return isThenable(verdict) ? verdict.then(proceed) : proceed(verdict);
    };
  }, resolve);
}
