import type { GraphQLObjectType } from 'graphql';
import type { DeferredPlan, FieldPlan, ObjectPlan } from './plan.ts';
import type { Position } from './position.ts';

/** Is told of every field of one run. */
export interface FieldObserver {
  enter(plan: FieldPlan, at: Position): void;
  leave(at: Position): void;
}

/** What stands for an object, in place of its fields. */
export interface StandIn {
  readonly value: object;
  /** The response keys that run all the same, and are added to a copy of it. */
  readonly runs: readonly string[];
}

/** Spares a run the parts of its result that are known to be as they were. */
export interface Shortcuts {
  skips(rootKey: string): boolean;
  standIn(source: unknown, type: GraphQLObjectType, plan: ObjectPlan, at: Position): StandIn | undefined;
}

/** Fields that a run has left for later, and the object that they are asked of. The root has no position. */
export interface PutOff extends DeferredPlan {
  readonly source: unknown;
  readonly at: Position | undefined;
}

/** How one run differs from another. */
export interface RunOptions {
  /** The parent of the root fields. */
  readonly root: unknown;
  /** For a mutation that nothing could roll back: it goes on when its time is up, so that a retry gets its answer. */
  readonly mustFinish?: boolean;
  readonly observer?: FieldObserver | undefined;
  readonly shortcuts?: Shortcuts | undefined;
}
