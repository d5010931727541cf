import type { GraphQLSchema, ValidationRule } from 'graphql';
import type { Context } from '../core/context.ts';
import { ApiError, InvalidOperation, withStatus } from '../core/errors.ts';
import type { Facts } from '../core/facts.ts';
import { type Limits, limitError } from '../core/limits.ts';
import type { Execution } from '../core/operation.ts';
import type { Caller, Params } from '../core/request.ts';
import { createPricing } from './cost.ts';
import { Operations, type ParsedDocument } from './operations.ts';
import { createTextLookup, createTrustCheck, type Manifest } from './persisted.ts';
import { readVariables } from './variables.ts';

/** The plugin's options that say which operations may run. */
export interface AdmissionOptions {
  /** The clients' `persisted-documents.json`, whose operations may then be sent by id, as those of the releases may. */
  readonly trustedDocuments?: Manifest | readonly Manifest[];
  /** Refuses every operation that is not among `trustedDocuments`. */
  readonly enforceTrustedDocuments?: boolean;
  /** Whether `__schema` and `__type` are answered: for everyone, which is the default, for nobody, or by context. */
  readonly introspection?: boolean | ((context: Context) => boolean);
  /** Checked after the specification's own. The verdict on a text is cached. */
  readonly validationRules?: readonly ValidationRule[];
}

/** Decides whether a request may run. Each step throws if it may not, and Mercurius's hooks go between the two. */
export interface Admission {
  parse(schema: GraphQLSchema, params: Params): ParsedDocument;
  check(parsed: ParsedDocument, params: Params, caller: Caller, context: Context): Execution;
}

/** Builds the admission of one server. */
export function createAdmission(facts: Facts, limits: Limits, options: AdmissionOptions): Admission {
  const { trustedDocuments = {}, enforceTrustedDocuments, introspection = true } = options;
  const manifests = [facts.released ?? {}, trustedDocuments].flat();
  const textOf = createTextLookup(manifests, enforceTrustedDocuments);
  if (!Array.isArray(options.validationRules ?? [])) throw new Error('validationRules must be a list of rules.');
  const operations = new Operations(limits, createTrustCheck(manifests), options.validationRules);
  const costOf = createPricing(facts.costs);

  function mayIntrospect(context: Context): boolean {
    const verdict: unknown = typeof introspection === 'function' ? introspection(context) : introspection;
    if (!(verdict instanceof Promise)) return verdict === true;
    verdict.catch(() => {});
    throw new Error('The "introspection" option must not wait. Find out what it needs in "context".');
  }

  return {
    parse: (schema, params) => operations.parse(schema, textOf(params)),

    check(parsed, params, { readOnly, allowance }, context) {
      const operation = operations.select(parsed, params.operationName);
      if (operation.node.operation === 'mutation' && readOnly) {
        throw withStatus(405, new ApiError('BAD_REQUEST', 'A mutation needs a POST.'));
      }
      if (operation.introspects && !mayIntrospect(context)) {
        throw new InvalidOperation([new ApiError('FORBIDDEN', 'Introspection is turned off.')]);
      }
      const { given, variables } = readVariables(operation, params.variables, limits);
      const cost = costOf(operation, variables);
      if (allowance.cost + cost > limits.cost) throw new InvalidOperation([limitError(limits, 'cost', { cost })]);
      allowance.cost += cost;
      return { operation, context, given, variables, cost, allowance, progress: { hasEffect: false } };
    },
  };
}
