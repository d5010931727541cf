import type { Attributes } from '@opentelemetry/api';
import { isErrorCode } from '../../common/error-codes.ts';
import type { Context } from '../core/context.ts';
import type { FormattedError } from '../core/errors.ts';
import type { Execution, Operation } from '../core/operation.ts';
import { signatureOf } from './signature.ts';

const BUCKETS = [5, 10, 20, 50, 100, 200, 500, 1000];
const MAX_LENGTH = 200;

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
export function createLabeller(
  maxValues: number,
  usersOwn?: (context: Context) => Attributes,
): (execution: Execution) => Labels {
  const [boundedName, boundedHash] = [firstValues(maxValues), firstValues(maxValues)];
  const known = new WeakMap<Operation, Labels>();

  return ({ operation, context, cost }) => {
    let ofOperation = known.get(operation);
    if (!ofOperation) {
      ofOperation = new Labels({
        'gql.operation': operation.node.operation,
        'gql.operation.name': boundedName(operation.node.name?.value ?? 'anonymous'),
        'gql.query.sig.hash': boundedHash(signatureOf(operation)),
      });
      known.set(operation, ofOperation);
    }
    const labels = ofOperation.with('gql.query.complexity', bucketOf(cost));
    // Nothing bounds the user's values, so these last only as long as the operation.
    return usersOwn ? new Labels(merged(usersOwn(context), labels.attributes)) : labels;
  };
}

/** In V8 a spread that then gains properties is slow, both to make and to read. */
function merged(first: Attributes, second: Attributes): Attributes {
  return Object.assign({}, first, second);
}

/** Makes the function that gives the labels of an error. */
export function createErrorLabeller(maxValues: number): (error: FormattedError) => Attributes {
  const [boundedCode, boundedDetail, boundedPath] = [
    firstValues(maxValues),
    firstValues(maxValues),
    firstValues(maxValues),
  ];
  return ({ path = [], extensions: { code, errorDetail, limit } }) => {
    const detail = errorDetail ?? limit;
    return {
      'gql.errorCode': isErrorCode(code) ? code : boundedCode(code),
      'gql.errorDetail': typeof detail === 'string' ? boundedDetail(detail) : 'none',
      'gql.path': boundedPath(`[${path.map((key) => (typeof key === 'number' ? 'number' : key)).join(', ')}]`),
    };
  };
}

/** Clients choose names, and each new label value is a new time series. */
function firstValues(maxValues: number): (value: string) => string {
  const seen = new Map<string, string>();
  return (whole) => {
    const value = whole.slice(0, MAX_LENGTH);
    if (seen.size < maxValues && !seen.has(value)) {
      // V8 keeps the whole of a request's text for the sake of a slice of it.
      const copy = Buffer.from(value).toString();
      seen.set(copy, copy);
    }
    return seen.get(value) ?? '--others--';
  };
}
