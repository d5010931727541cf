import type { DefinitionInfo, OperationInfo, Typed, TypedFragment } from '../common/documents.ts';
import type { Shape } from './shape.ts';

/** An operation, compiled. */
export interface Operation extends OperationInfo {
  readonly shape: Shape;
}

/** A compiled query. */
export interface QueryDocument<Result, Variables, Unmasked> extends Operation, Typed<Result, Variables, Unmasked> {
  readonly kind: 'query';
}

/** A compiled mutation. */
export interface MutationDocument<Result, Variables, Unmasked> extends Operation, Typed<Result, Variables, Unmasked> {
  readonly kind: 'mutation';
}

/** A compiled subscription. */
export interface SubscriptionDocument<Result, Variables, Unmasked>
  extends Operation,
    Typed<Result, Variables, Unmasked> {
  readonly kind: 'subscription';
}

/** A compiled fragment. */
export interface FragmentDocument<Result, Ref, Unmasked> extends DefinitionInfo, TypedFragment<Result, Ref, Unmasked> {
  readonly kind: 'fragment';
  readonly shape: Shape;
}
