import type { Attributes } from '@opentelemetry/api';
import type { Operation } from '../admission/operations.ts';
import type { Execution } from '../mercurius/host.ts';
import type { Context } from '../schema/resolvers.ts';
import { signatureOf } from './signature.ts';

const BUCKETS = [5, 10, 20, 50, 100, 200, 500, 1000];
/** Clients choose names, and each new label value is a new time series. */
const MAX_VALUES = 100;

/** A set of labels that keeps the sets made from it, so that a measurement copies nothing. */
export class Labels {
  readonly attributes: Readonly<Attributes>;
  readonly #extended = new Map<string, Map<string, Labels>>();

  constructor(attributes: Attributes) {
    this.attributes = attributes;
  }

  /** These labels and one more, which must have a bounded number of values. */
  with(name: string, value: string): Labels {
    let labels = this.#extended.get(name)?.get(value);
    if (!labels) {
      labels = new Labels(merged(this.attributes, { [name]: value }));
      this.#extended.set(name, (this.#extended.get(name) ?? new Map()).set(value, labels));
    }
    return labels;
  }
}

/** The label for a complexity or a batch's size. */
export function bucketOf(size: number): string {
  return String(BUCKETS.find((bucket) => size <= bucket) ?? '+Inf');
}

/** Makes the function that gives an operation's labels, with the user's own under them. */
export function createLabeller(usersOwn?: (context: Context) => Attributes): (execution: Execution) => Labels {
  const [boundedName, boundedHash] = [firstValues(), firstValues()];
  const known = new WeakMap<Operation, Labels>();

  return ({ operation, context, variables }) => {
    let ofOperation = known.get(operation);
    if (!ofOperation) {
      ofOperation = new Labels({
        'gql.operation': operation.node.operation,
        'gql.operation.name': boundedName(operation.node.name?.value ?? 'anonymous'),
        'gql.query.sig.hash': boundedHash(signatureOf(operation)),
      });
      known.set(operation, ofOperation);
    }
    const labels = ofOperation.with('gql.query.complexity', bucketOf(operation.cost(variables)));
    // Nothing bounds the user's values, so these last only as long as the operation.
    return usersOwn ? new Labels(merged(usersOwn(context), labels.attributes)) : labels;
  };
}

/** In V8 a spread that then gains properties is slow, both to make and to read. */
function merged(first: Attributes, second: Attributes): Attributes {
  return Object.assign({}, first, second);
}

function firstValues(): (value: string) => string {
  const seen = new Set<string>();
  return (value) => {
    if (seen.size < MAX_VALUES) seen.add(value);
    return seen.has(value) ? value : '--others--';
  };
}
