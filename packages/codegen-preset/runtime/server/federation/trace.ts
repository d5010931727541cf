import type { Answer, FormattedError } from '../core/errors.ts';
import type { FieldPlan } from '../execution/plan.ts';
import type { Position } from '../execution/position.ts';
import type { FieldObserver } from '../execution/run-options.ts';
import { encode, type Message } from './protobuf.ts';

/** A field, or an item of a list. */
interface TraceNode {
  readonly children: Map<string | number, TraceNode>;
  readonly errors: FormattedError[];
  field?: { readonly plan: FieldPlan; readonly start: number; end: number };
}

/** The request header by which a gateway asks for a trace. */
export const TRACE_HEADER = 'apollo-federation-include-trace';

const MAX_NODES = 10_000;

/** The timings of one operation, as Apollo's gateways and routers take them from a subgraph. */
export class FederatedTrace implements FieldObserver {
  readonly #startedAt = Date.now();
  readonly #start = performance.now();
  readonly #root: TraceNode = { children: new Map(), errors: [] };
  readonly #nodes = new Map<Position, TraceNode>();
  #isIncomplete = false;

  enter(plan: FieldPlan, at: Position): void {
    if (this.#nodes.size >= MAX_NODES) this.#isIncomplete = true;
    else {
      const start = this.#nanoseconds();
      this.#nodeAt(at).field = { plan, start, end: start };
    }
  }

  leave(at: Position): void {
    const field = this.#nodes.get(at)?.field;
    if (field) field.end = this.#nanoseconds();
  }

  /** The answer with its trace. That has the errors as the client gets them, so nothing that is masked gets out. */
  attachTo(answer: Answer): Answer {
    for (const error of answer.errors ?? []) {
      const path = error.path ?? [];
      const node = path.reduce<TraceNode | undefined>((parent, key) => parent?.children.get(key), this.#root);
      (node ?? this.#root).errors.push(error);
    }
    const duration = this.#nanoseconds();
    // The numbers are those of Apollo's reports.proto.
    const trace = {
      3: timestamp(this.#startedAt + duration / 1e6),
      4: timestamp(this.#startedAt),
      11: duration,
      14: messageOf(this.#root, undefined),
      33: this.#isIncomplete || undefined,
    };
    return { ...answer, extensions: { ...answer.extensions, ftv1: encode(trace).toString('base64') } };
  }

  #nodeAt(at: Position | undefined): TraceNode {
    if (!at) return this.#root;
    let node = this.#nodes.get(at);
    if (!node) {
      node = { children: new Map(), errors: [] };
      this.#nodes.set(at, node);
      this.#nodeAt(at.prev).children.set(at.key, node);
    }
    return node;
  }

  #nanoseconds(): number {
    return Math.round((performance.now() - this.#start) * 1e6);
  }
}

function messageOf({ field, errors, children }: TraceNode, key: string | number | undefined): Message {
  const name = field?.plan.definition.name;
  return {
    [typeof key === 'number' ? 2 : 1]: key,
    3: field && String(field.plan.definition.type),
    8: field?.start,
    9: field?.end,
    11: errors.map((error) => ({
      1: error.message,
      2: error.locations?.map(({ line, column }) => ({ 1: line, 2: column })),
      4: JSON.stringify(error),
    })),
    12: [...children].map(([inner, child]) => messageOf(child, inner)),
    13: field?.plan.parent.name,
    14: name === key ? undefined : name,
  };
}

function timestamp(milliseconds: number): Message {
  return { 1: Math.floor(milliseconds / 1000), 2: Math.floor((milliseconds % 1000) * 1e6) };
}
