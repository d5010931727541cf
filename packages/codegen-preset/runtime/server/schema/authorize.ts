import {
  defaultFieldResolver,
  type GraphQLField,
  type GraphQLInterfaceType,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  isInterfaceType,
  isObjectType,
} from 'graphql';
import { hasOwn } from '../../common/keys.ts';
import type { Context } from '../core/context.ts';
import { ApiError } from '../core/errors.ts';
import type { Facts } from '../core/facts.ts';
import { type FieldResolver, holdingBatches } from '../execution/batch.ts';
import { isThenable } from '../execution/outcomes.ts';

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

/** On a call's `info`, the field that it has been allowed. A plugin's wrapper holds the guard that it found inside it. */
const ALLOWED = Symbol('allowed');

type Info = GraphQLResolveInfo & { [ALLOWED]?: string };

/** The `@auth` rules of a type or a field, under the name that it has in the schema's own files. */
interface Access {
  readonly name: string;
  readonly rules: readonly (readonly string[])[];
}

type Fielded = GraphQLObjectType | GraphQLInterfaceType;

/**
 * Makes the function that puts `authorize` in front of a schema's fields. It stays in front: whatever a plugin later
 * puts in a resolver's place, such as a cache, goes behind it.
 */
export function createProtector(auth: Facts['auth'], authorize: Authorize): (schema: GraphQLSchema) => void {
  if (Object.keys(auth).length === 0) return () => {};
  const protectedFields = new WeakSet<object>();

  /** It is kept in `extensions`, which go along when a transform copies or renames something. */
  function accessOf(holder: { extensions: Readonly<Record<string, unknown>> }, name: string): Access {
    const kept = holder.extensions?.['graphloomAccess'] as Access | undefined;
    const access = kept ?? { name, rules: (hasOwn(auth, name) && auth[name]) || [] };
    if (!kept && access.rules.length > 0) holder.extensions = { ...holder.extensions, graphloomAccess: access };
    return access;
  }

  /** A field that a plugin has added takes the rules of its type and its interfaces. */
  function accessOfField(type: Fielded, field: GraphQLField<unknown, unknown>): Access {
    const { name, rules } = accessOf(field, `${accessOf(type, type.name).name}.${field.name}`);
    const inherited = [type, ...type.getInterfaces()].flatMap((other) => {
      const same = other.getFields()[field.name];
      return [
        ...accessOf(other, other.name).rules,
        ...(same ? accessOf(same, `${other.name}.${same.name}`).rules : []),
      ];
    });
    const all = [...rules];
    for (const rule of inherited) if (!all.some((other) => String(other) === String(rule))) all.push(rule);
    return { name, rules: all };
  }

  return (schema) => {
    const types = Object.values(schema.getTypeMap()).filter(
      (type): type is Fielded => isObjectType(type) || isInterfaceType(type),
    );
    for (const [type, field] of types.flatMap((one) =>
      Object.values(one.getFields()).map((own) => [one, own] as const),
    )) {
      const { name: coordinate, rules } = accessOfField(type, field);
      if (rules.length === 0 || !isObjectType(type) || protectedFields.has(field)) continue;
      protectedFields.add(field);

      // A subscription is checked when it starts, and again for each event.
      for (const key of type === schema.getSubscriptionType() ? ['subscribe', 'resolve'] : ['resolve']) {
        let guard: FieldResolver;
        const set = (resolve: FieldResolver | undefined): void => {
          guard = guarded(resolve ?? defaultFieldResolver, coordinate, rules, authorize);
        };
        set(Reflect.get(field, key));
        Object.defineProperty(field, key, { enumerable: true, configurable: true, get: () => guard, set });
      }
    }
  };
}

/** A resolver that runs only if each of a field's `@auth` allows it. It waits only if the hook does. */
function guarded(
  resolve: FieldResolver,
  field: string,
  rules: readonly (readonly string[])[],
  authorize: Authorize,
): FieldResolver {
  const allowed: FieldResolver = (parent, args, context, info: Info) => {
    info[ALLOWED] = field;
    return resolve(parent, args, context, info);
  };
  const checked = rules.reduceRight<FieldResolver>(
    (inner, requires) => (parent, args, context, info) => {
      const proceed = (verdict: unknown): unknown => {
        if (verdict !== true) throw new ApiError('FORBIDDEN', `You may not access ${field}.`);
        return inner(parent, args, context, info);
      };
      const verdict = holdingBatches(info, authorize({ requires, field, parent, args }, context as Context));
      return isThenable(verdict) ? verdict.then(proceed) : proceed(verdict);
    },
    allowed,
  );
  return (parent, args, context, info: Info) =>
    (info[ALLOWED] === field ? resolve : checked)(parent, args, context, info);
}
