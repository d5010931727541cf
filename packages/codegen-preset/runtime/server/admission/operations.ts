import {
  type DocumentNode,
  type ExecutableDefinitionNode,
  type FragmentDefinitionNode,
  GraphQLError,
  type GraphQLSchema,
  getOperationAST,
  isExecutableDefinitionNode,
  Kind,
  NoFragmentCyclesRule,
  OverlappingFieldsCanBeMergedRule,
  specifiedRules,
  type ValidationRule,
  validate,
} from 'graphql';
import { Lru } from '../../common/lru.ts';
import { InvalidOperation } from '../core/errors.ts';
import { type Limits, limitError, NO_LIMITS } from '../core/limits.ts';
import { locate } from '../core/locations.ts';
import type { Fragments, Operation } from '../core/operation.ts';
import { FieldsCanMergeRule } from './fields-can-merge.ts';
import { createMeasurer, type Size } from './measure.ts';
import { parseWithin } from './parse.ts';

/** A text that has been parsed. Once it has been found valid too, it has its operations by name. */
export interface ParsedDocument {
  readonly schema: GraphQLSchema;
  readonly text: string;
  readonly document: DocumentNode;
  readonly tokens: number;
  readonly operations?: ReadonlyMap<string | undefined, Operation>;
}

/** In bytes of heap. */
const CACHE_CAPACITY = 48 * 2 ** 20;
const BYTES_PER_TOKEN = 350;
const ENTRY_OVERHEAD = 1500;

/** Some rules of some versions of graphql-js walk a fragment once for each way to it, or for each level around it. */
const MAX_SELECTIONS = 4_000_000;
const MAX_NESTING = 30;

const RULES = specifiedRules.map((rule) => (rule === OverlappingFieldsCanBeMergedRule ? FieldsCanMergeRule : rule));

/** Parses, measures and validates documents, once each. */
export class Operations {
  /** The limits on a text. One that the server's owner has vouched for has none. */
  readonly #limitsOf: (text: string) => Limits;
  readonly #rules: readonly ValidationRule[];
  readonly #cache = new Lru<ParsedDocument>(CACHE_CAPACITY);

  constructor(
    limits: Limits,
    isTrusted: (text: string) => boolean = () => false,
    rules: readonly ValidationRule[] = [],
  ) {
    this.#limitsOf = (text) => (isTrusted(text) ? NO_LIMITS : limits);
    this.#rules = [...RULES, ...rules];
  }

  /** The document of a text. Throws `InvalidOperation` if it has none. */
  parse(schema: GraphQLSchema, text: string): ParsedDocument {
    const known = this.#cache.get(text);
    return known?.schema === schema ? known : { schema, text, ...parseWithin(this.#limitsOf(text), text) };
  }

  /** The operation that a request means. Throws `InvalidOperation` if there is none that may run. */
  select(parsed: ParsedDocument, name: string | undefined): Operation {
    let { operations } = parsed;
    if (!operations) {
      operations = this.#check(parsed);
      const weight = 2 * parsed.text.length + BYTES_PER_TOKEN * parsed.tokens + ENTRY_OVERHEAD;
      this.#cache.set(parsed.text, { ...parsed, operations }, weight);
    }
    const operation = operations.get(name);
    if (operation) return operation;
    throw unknownOperation(name);
  }

  #check({ schema, text, document }: ParsedDocument): Map<string | undefined, Operation> {
    const limits = this.#limitsOf(text);
    try {
      const fragments = fragmentsOf(document);
      const measure = createMeasurer(fragments);
      const sizes = new Map(document.definitions.filter(isExecutableDefinitionNode).map((n) => [n, measure(n)]));
      const exceeded = exceededBy(sizes, limits);
      if (exceeded) throw new InvalidOperation([limitError(limits, exceeded)]);

      const rules = [...sizes.values()].some(({ isCyclic }) => isCyclic) ? [NoFragmentCyclesRule] : this.#rules;
      const errors = validate(schema, document, rules, { maxErrors: 50 });
      if (errors.length > 0) throw new InvalidOperation(errors.map((error) => locate(error)));

      const operations = new Map<string | undefined, Operation>();
      const only = getOperationAST(document);
      for (const [node, { introspects }] of sizes) {
        if (node.kind !== Kind.OPERATION_DEFINITION) continue;
        if (!schema.getRootType(node.operation)) throw new GraphQLError(`The schema has no ${node.operation} type.`);
        const operation = { schema, text, document, node, fragments, introspects };
        operations.set(node.name?.value, operation);
        if (node === only) operations.set(undefined, operation);
      }
      return operations;
    } catch (error) {
      if (error instanceof RangeError) throw new InvalidOperation([limitError(limits, 'depth')]);
      throw error instanceof GraphQLError ? new InvalidOperation([locate(error)]) : error;
    }
  }
}

/** The same operation in a document and a schema that the server's own code has made, and so vouches for. */
export function rewritten(operation: Operation, schema: GraphQLSchema, document: DocumentNode): Operation {
  if (schema === operation.schema && document === operation.document) return operation;
  const name = operation.node.name?.value;
  const node = getOperationAST(document, name) ?? getOperationAST(document);
  if (!node) throw unknownOperation(name);
  return { ...operation, schema, document, node, fragments: fragmentsOf(document) };
}

function fragmentsOf({ definitions }: DocumentNode): Fragments {
  const fragments: Record<string, FragmentDefinitionNode> = Object.create(null);
  for (const node of definitions) if (node.kind === Kind.FRAGMENT_DEFINITION) fragments[node.name.value] = node;
  return fragments;
}

function exceededBy(byNode: ReadonlyMap<ExecutableDefinitionNode, Size>, limits: Limits): keyof Limits | undefined {
  const sizes = [...byNode.values()];
  const maxNesting = Math.max(limits.depth, MAX_NESTING);
  for (const [{ kind }, { depth, nesting }] of byNode) {
    // A fragment's depth counts where it is spread, which may be inside introspection.
    if (nesting > maxNesting || (kind === Kind.OPERATION_DEFINITION && depth > limits.depth)) return 'depth';
  }
  if (sizes.some(({ aliases }) => aliases > limits.aliases)) return 'aliases';
  const selections = sizes.reduce((sum, size) => sum + size.selections, 0);
  return selections > Math.max(limits.cost, MAX_SELECTIONS) ? 'cost' : undefined;
}

function unknownOperation(name: string | undefined): InvalidOperation {
  const message = name ? `Unknown operation named "${name}".` : 'Name the operation to run, in "operationName".';
  return new InvalidOperation([new GraphQLError(message)]);
}
