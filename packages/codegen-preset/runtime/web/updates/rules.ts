import { CombinedError } from 'urql';
import type { Data, Variables } from '../../common/documents.ts';
import { isGone, type ResponseBody, type ResponseError } from '../../common/errors.ts';
import { copyOf } from '../../common/keys.ts';
import { convert } from '../../common/values.ts';
import { isIncluded } from '../collect-fields.ts';
import type { WebOperation } from '../compiler.ts';
import type { RuleHost, Rules, RulesOf } from '../platform.ts';
import type { Field, Variant } from '../shapes.ts';
import { argumentsOf, fragmentsOf } from '../syntax.ts';
import { webCache } from './cache.ts';
import type { RuleFacts } from './facts.ts';
import { fieldInfo, keyOfEntity } from './keys.ts';
import { asResponse } from './optimistic.ts';

type Functions = Readonly<Record<string, ((...args: never[]) => unknown) | undefined>>;

/** A user's `updates` and `optimistic`, without their project's types. */
export interface UserRules {
  readonly updates?: Readonly<Record<string, Functions | undefined>> | undefined;
  readonly optimistic?: Functions | undefined;
}

/** Runs a client's `optimistic` and `updates`, which have Graphcache's form, on the store. */
export function fieldRules(ruleFacts: RuleFacts, user: UserRules): RulesOf {
  return (host) => rulesOn(host, ruleFacts, user);
}

/** A root field's result for its updater. A null that an error caused is none, unless the thing is refused or gone. */
function resultOf({ data, errors }: ResponseBody, key: string): unknown {
  const error = data?.[key] === null ? errors?.find(({ path }) => path?.[0] === key) : undefined;
  return error && !(error.path?.length === 1 && isGone(error)) ? undefined : data?.[key];
}

function rulesOn(host: RuleHost, ruleFacts: RuleFacts, user: UserRules): Rules {
  const facts = { ...host.facts, ...ruleFacts };
  const { store, storage } = host;

  /** The last three arguments of a user's function. An updater's `cache` is the only one that writes. */
  function argumentsFor(
    { document, shape }: WebOperation,
    variables: Variables,
    { name, node }: Field,
    parent: Data,
    state: { readonly writes: boolean; readonly optimistic: boolean; readonly error?: ResponseError | undefined },
  ): never[] {
    const args = argumentsOf(node, variables);
    const plan = parent['__typename'] === shape.type ? facts.argumentPlans?.[name] : undefined;
    const info = {
      parent,
      parentTypeName: parent['__typename'],
      parentKey: keyOfEntity(facts, parent) ?? parent['__typename'],
      parentFieldKey: fieldInfo(name, args).fieldKey,
      fieldName: name,
      fragments: Object.fromEntries(fragmentsOf(document)),
      variables,
      error: state.error && new CombinedError({ graphQLErrors: [state.error] }).graphQLErrors[0],
      partial: false,
      optimistic: state.optimistic,
    };
    return [convert(facts, plan, copyOf(args), 'parse'), webCache(facts, host, state.writes), info] as never[];
  }

  function rootsOf({ shape }: WebOperation, variables: Variables): Field[] {
    return (shape as Variant).fields.filter(({ occurrences }) => occurrences.some((one) => isIncluded(one, variables)));
  }

  /** Optimistic data, from what `given` has for each root field: a value, or a function that gives one. */
  function optimisticData(
    mutation: WebOperation,
    variables: Variables,
    given: (field: Field) => unknown,
  ): Data | undefined {
    const evaluate = (resolver: (...args: never[]) => unknown, field: Field, parent: Data): unknown =>
      resolver(...argumentsFor(mutation, variables, field, parent, { writes: false, optimistic: true }));
    const complete = asResponse(facts, store, variables, evaluate);
    let data: Data | undefined;
    for (const field of rootsOf(mutation, variables)) {
      const value = given(field);
      if (value === undefined) continue;
      storage.safely(() => {
        const parent = { ...data, __typename: mutation.shape.type };
        const result = typeof value === 'function' ? evaluate(value as never, field, parent) : value;
        data = { ...data, [field.key]: complete(result, field) };
      });
    }
    return data;
  }

  return {
    expect: (mutation, variables) => optimisticData(mutation, variables, ({ name }) => user.optimistic?.[name]),
    upgrade: (mutation, variables, data) => optimisticData(mutation, variables, ({ key }) => data[key]) ?? {},

    update({ operation: compiled, variables }, response, optimistic) {
      const operation = compiled as WebOperation;
      const __typename = operation.shape.type ?? '';
      let hasRun = false;
      for (const field of rootsOf(operation, variables)) {
        const { key, name } = field;
        const update = user.updates?.[__typename]?.[name];
        const wire = update && resultOf(response, key);
        if (!update || wire === undefined) continue;
        hasRun = true;
        const error = response.errors?.find(({ path }) => String(path) === key);
        storage.safely(() => {
          const result = { [name]: copyOf(convert(facts, operation.scalars, { [key]: wire }, 'parse')[key]) };
          const state = { writes: true, optimistic, error };
          update(result as never, ...argumentsFor(operation, variables, field, { ...result, __typename }, state));
        });
      }
      return hasRun;
    },
  };
}
