import type { Operation as UrqlOperation } from 'urql';
import type { ResponseBody } from '../common/errors.ts';
import type { Operation } from '../store/documents.ts';
import { describe } from './documents.ts';
import type { Facts } from './facts.ts';
import { compile, type Selected, type Variant } from './shapes.ts';
import type { Node } from './syntax.ts';

/** A document, compiled for the store. */
export interface WebOperation extends Operation {
  readonly shape: Variant | Selected;
  readonly document: Node;
  /** The call that it is for. An outbox entry has outlived that. */
  readonly source?: UrqlOperation;
  /** Hears of each response to that call, the moment that it arrives. */
  onResponse?(response: ResponseBody): void;
}

/** Compiles a document, once. */
export type Compiler = (document: Node) => WebOperation;

/** A compiler for a project's documents. `isLocal` is as `compile` has it. */
export function compilerFor(facts: Facts, isLocal: boolean): Compiler {
  const compiled = new WeakMap<Node, WebOperation>();
  return (document) => {
    if (!compiled.has(document)) {
      const info = describe(document);
      compiled.set(document, { ...info, document, shape: compile(facts, document, info.scalars, isLocal) });
    }
    return compiled.get(document) as WebOperation;
  };
}
