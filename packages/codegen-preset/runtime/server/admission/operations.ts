import {
  type DocumentNode,
  type FragmentDefinitionNode,
  GraphQLError,
  type GraphQLSchema,
  getOperationAST,
  isExecutableDefinitionNode,
  Kind,
  type OperationDefinitionNode,
  parse,
  validate,
} from 'graphql';
import type { Variables } from '../../common/documents.ts';
import { Lru } from '../../common/lru.ts';
import { ApiError, InvalidOperation } from '../core/errors.ts';
import { type Limits, limitError } from '../core/limits.ts';
import { type Fragments, measure, type Size } from './measure.ts';

/** A valid operation that is within the limits. It is cached, so what is learnt about it can be kept by identity. */
export interface Operation {
  readonly schema: GraphQLSchema;
  readonly text: string;
  readonly document: DocumentNode;
  readonly node: OperationDefinitionNode;
  readonly fragments: Fragments;
  /** It has fields that differ only in nullability, which the specification and so Mercurius refuse. */
  readonly bendsRules: boolean;
  /** Its cost, once page sizes that are variables have values. */
  cost(variables: Variables): number;
}

/** In characters of text. A syntax tree takes about a hundred times that in bytes. */
const CACHE_CAPACITY = 2 ** 20;
const ENTRY_OVERHEAD = 500;

/** Parses, measures and validates documents, once each. */
export class Operations {
  readonly #limits: Limits;
  readonly #cache = new Lru<Map<string | undefined, Operation>>(CACHE_CAPACITY);
  #schema: GraphQLSchema | undefined;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  /** The operation that a request means. Throws `InvalidOperation` if there is none. */
  get(schema: GraphQLSchema, text: string, name: string | undefined): Operation {
    if (schema !== this.#schema) this.#cache.clear();
    this.#schema = schema;

    let operations = this.#cache.get(text);
    if (!operations) {
      operations = this.#prepare(schema, text);
      this.#cache.set(text, operations, text.length + ENTRY_OVERHEAD);
    }
    const operation = operations.get(name);
    if (operation) return operation;
    const message = name ? `Unknown operation named "${name}".` : 'Name the operation to run, in "operationName".';
    throw new InvalidOperation([new ApiError('BAD_REQUEST', message)]);
  }

  #prepare(schema: GraphQLSchema, text: string): Map<string | undefined, Operation> {
    const limits = this.#limits;
    try {
      const document = parse(text, { maxTokens: limits.tokens });
      if (tokensIn(document) > limits.tokens) throw new InvalidOperation([limitError(limits, 'tokens')]);
      const fragments: Record<string, FragmentDefinitionNode> = Object.create(null);
      const definitions = document.definitions.filter(isExecutableDefinitionNode);
      for (const node of definitions) if (node.kind === Kind.FRAGMENT_DEFINITION) fragments[node.name.value] = node;

      const sizes = new Map<string, Size>();
      for (const node of definitions) {
        const size = measure(schema, node, fragments, undefined, sizes);
        const exceeded = (['depth', 'aliases', 'cost'] as const).find((limit) => size[limit] > limits[limit]);
        if (exceeded) throw new InvalidOperation([limitError(limits, exceeded)]);
      }
      const faults = validate(schema, document, undefined, { maxErrors: 50 });
      const errors = faults.filter((error) => !isOnlyNullability(error));
      if (errors.length > 0) throw new InvalidOperation(errors);

      const operations = new Map<string | undefined, Operation>();
      for (const node of definitions) {
        if (node.kind !== Kind.OPERATION_DEFINITION) continue;
        if (!schema.getRootType(node.operation)) throw new GraphQLError(`The schema has no ${node.operation} type.`);
        const operation = {
          schema,
          text,
          document,
          node,
          fragments,
          bendsRules: faults.length > 0,
          cost: costOf(schema, node, fragments),
        };
        operations.set(node.name?.value, operation);
        if (node === getOperationAST(document)) operations.set(undefined, operation);
      }
      return operations;
    } catch (error) {
      if (error instanceof RangeError) throw new InvalidOperation([limitError(limits, 'depth')]);
      if (!(error instanceof GraphQLError)) throw error;
      throw new InvalidOperation([error.message.endsWith('Parsing aborted.') ? limitError(limits, 'tokens') : error]);
    }
  }
}

/** The parser leaves comments out of its count, but the tree holds on to each of them. */
function tokensIn({ loc }: DocumentNode): number {
  let count = 0;
  for (let token = loc?.startToken.next; token?.next; token = token.next) count++;
  return count;
}

/** The generator lets clients ship such a conflict, so their server must run it. It cannot change an answer. */
function isOnlyNullability({ message }: GraphQLError): boolean {
  const reasons = [...message.matchAll(/because (?!subfields)(?:they return conflicting types "(.+?)" and "(.+?)")?/g)];
  return (
    reasons.length > 0 &&
    reasons.every(([, a, b]) => a !== undefined && a.replaceAll('!', '') === b?.replaceAll('!', ''))
  );
}

/** Clients keep asking for pages of one size, so the last answer is kept. */
function costOf(schema: GraphQLSchema, node: OperationDefinitionNode, fragments: Fragments): Operation['cost'] {
  let last: { readonly variables: Variables; readonly size: ReturnType<typeof measure> } | undefined;
  return (variables) => {
    if (!last?.size.pageVariables.every((name) => variables[name] === last?.variables[name])) {
      const size = measure(schema, node, fragments, variables);
      last = { size, variables: Object.fromEntries(size.pageVariables.map((name) => [name, variables[name]])) };
    }
    return (last as NonNullable<typeof last>).size.cost;
  };
}
