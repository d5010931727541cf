import type {
  DocumentNode,
  FragmentDefinitionNode,
  GraphQLObjectType,
  GraphQLSchema,
  OperationDefinitionNode,
} from 'graphql';
import type { Variables } from '../../common/documents.ts';
import type { Allowance } from './allowance.ts';
import type { Context } from './context.ts';

/** A document's fragments by name. */
export type Fragments = Readonly<Record<string, FragmentDefinitionNode>>;

/** An operation that may run. It is cached, so what is learnt about it can be kept by identity. */
export interface Operation {
  readonly schema: GraphQLSchema;
  readonly text: string;
  readonly document: DocumentNode;
  readonly node: OperationDefinitionNode;
  readonly fragments: Fragments;
  /** Whether it asks for `__schema` or `__type`. */
  readonly introspects: boolean;
  /** What its selection is made on, if that is not the schema's root. */
  readonly rootType?: GraphQLObjectType;
}

/** One run of an operation. */
export interface Execution {
  readonly operation: Operation;
  readonly context: Context;
  /** As the client sent them. */
  readonly given: Variables;
  /** As resolvers get them. Batches are collected by this object, so no two runs share one. */
  readonly variables: Variables;
  readonly cost: number;
  readonly allowance: Allowance;
  /** `hasEffect` is set once a mutation's root resolver has succeeded. */
  readonly progress: { hasEffect: boolean };
}
