import {
  type Attributes,
  context as activeContext,
  createNoopMeter,
  type Histogram,
  type MeterProvider,
  metrics,
  type Span,
  SpanStatusCode,
  type TracerProvider,
  trace,
} from '@opentelemetry/api';
import type { Answer } from './errors.ts';
import type { Execution } from './host.ts';
import type { Operation } from './operations.ts';
import type { Context } from './resolvers.ts';
import { type FieldResolver, isThenable } from './schema/batch.ts';
import { signatureOf } from './signature.ts';

/** What is known of an operation that has run. */
export interface OperationReport {
  readonly context: Context;
  readonly labels: Attributes;
  readonly seconds: number;
  /** Absent if something around the operation threw. */
  readonly answer: Answer | undefined;
}

/** How spans and metrics are made. */
export interface TelemetryOptions {
  /** By default the global ones, which must be registered before the plugin. */
  readonly meterProvider?: MeterProvider;
  readonly tracerProvider?: TracerProvider;
  /** More labels for an operation's span and metrics. */
  readonly labels?: (context: Context) => Attributes;
  /** Fields to leave out of `gql.resolver` and of traces, as `Type.field`. */
  readonly ignoreFields?: readonly string[];
  /** Called after each operation, and each event of a subscription. */
  readonly onOperation?: (report: OperationReport) => void;
}

/** Watches operations and resolvers. */
export interface Telemetry {
  observe(execution: Execution, run: () => Promise<Answer>): Promise<Answer>;
  refused(answer: Answer): void;
  /** Wraps one of the user's resolvers, or batch functions. */
  instrument(field: string, resolve: FieldResolver, isBatch: boolean): FieldResolver;
}

const BUCKETS = [5, 10, 20, 50, 100, 200, 500, 1000];
const SECONDS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10];
/** Clients choose names, and each new label value is a new time series. */
const MAX_VALUES = 100;
const OBSERVED = Symbol('observed');

type Observed = { [OBSERVED]?: { readonly labels: Attributes; readonly span: Span } | undefined };

const bucketOf = (size: number): string => String(BUCKETS.find((bucket) => size <= bucket) ?? '+Inf');
const since = (start: number): number => (performance.now() - start) / 1000;

/** Sets up the instruments. With no provider and no hook, an operation costs one span that records nothing. */
export function createTelemetry(options: TelemetryOptions = {}): Telemetry {
  const meter = (options.meterProvider ?? metrics).getMeter('graphloom');
  const tracer = (options.tracerProvider ?? trace).getTracer('graphloom');
  const isMetered = meter !== createNoopMeter();
  const timer = (name: string, description: string): Histogram =>
    meter.createHistogram(name, { description, unit: 's', advice: { explicitBucketBoundaries: SECONDS } });
  const queries = timer('gql.query', 'Time to run an operation');
  const resolvers = timer('gql.resolver', 'Time in a resolver');
  const batches = timer('gql.dataLoader', 'Time in a batch');
  const errors = meter.createCounter('gql.error', { description: 'Errors in responses' });

  const [boundedName, boundedHash] = [firstValues(), firstValues()];
  const described = new WeakMap<Operation, Attributes>();

  function labelsOf({ operation, context, variables }: Execution): Attributes {
    const own = described.get(operation) ?? {
      'gql.operation': operation.node.operation,
      'gql.operation.name': boundedName(operation.node.name?.value ?? 'anonymous'),
      'gql.query.sig.hash': boundedHash(signatureOf(operation)),
    };
    described.set(operation, own);
    return { ...options.labels?.(context), ...own, 'gql.query.complexity': bucketOf(operation.cost(variables)) };
  }

  function countErrors(answer: Answer | undefined, labels: Attributes): void {
    for (const { extensions } of answer?.errors ?? []) errors.add(1, { ...labels, 'gql.errorCode': extensions.code });
  }

  async function observe(execution: Execution, run: () => Promise<Answer>, span: Span): Promise<Answer> {
    const { context, operation } = execution;
    const own = labelsOf(execution);
    (context as Observed)[OBSERVED] = { labels: own, span };
    const start = performance.now();
    let answer: Answer | undefined;
    try {
      answer = await activeContext.with(trace.setSpan(activeContext.active(), span), run);
      return answer;
    } finally {
      const seconds = since(start);
      const failed = !answer || answer.errors !== undefined;
      const labels = { ...own, outcome: failed ? 'failure' : 'success' };
      queries.record(seconds, labels);
      countErrors(answer, own);
      span.setAttributes({ ...labels, 'graphql.operation.name': operation.node.name?.value });
      if (failed) span.setStatus({ code: SpanStatusCode.ERROR });
      span.end();
      options.onOperation?.({ context, labels, seconds, answer });
    }
  }

  return {
    observe(execution, run) {
      const { operation: kind, name } = execution.operation.node;
      const span = tracer.startSpan(name ? `${kind} ${name.value}` : kind);
      if (isMetered || span.isRecording() || options.onOperation) return observe(execution, run, span);
      (execution.context as Observed)[OBSERVED] = undefined;
      return run();
    },

    refused: (answer) => countErrors(answer, { 'gql.operation': 'none' }),

    instrument(field, resolve, isBatch) {
      if (options.ignoreFields?.includes(field)) return resolve;
      return (parent, args, context, info) => {
        const observed = (context as Observed)[OBSERVED];
        if (!observed) return resolve(parent, args, context, info);

        const size = isBatch ? (parent as unknown[]).length : undefined;
        const outer = observed.span.isRecording() && trace.setSpan(activeContext.active(), observed.span);
        const span = outer && tracer.startSpan(field, { attributes: { 'gql.loaderBatchSize': size } }, outer);
        const start = performance.now();
        const end = (outcome: 'success' | 'failure'): void => {
          const labels = { ...observed.labels, outcome, 'gql.field': field };
          if (size === undefined) resolvers.record(since(start), labels);
          else batches.record(since(start), { ...labels, 'gql.loaderBatchSize': bucketOf(size) });
          if (span) span.setStatus({ code: outcome === 'failure' ? SpanStatusCode.ERROR : SpanStatusCode.UNSET }).end();
        };
        const call = (): unknown => resolve(parent, args, context, info);
        return settled(outer && span ? () => activeContext.with(trace.setSpan(outer, span), call) : call, end);
      };
    },
  };
}

/** Calls `end` when `call` has come to its result, without making a synchronous one wait. */
function settled(call: () => unknown, end: (outcome: 'success' | 'failure') => void): unknown {
  const succeed = (value: unknown): unknown => {
    end('success');
    return value;
  };
  const fail = (error: unknown): never => {
    end('failure');
    throw error;
  };
  let result: unknown;
  try {
    result = call();
  } catch (error) {
    fail(error);
  }
  return isThenable(result) ? Promise.resolve(result).then(succeed, fail) : succeed(result);
}

function firstValues(): (value: string) => string {
  const seen = new Set<string>();
  return (value) => {
    if (seen.size < MAX_VALUES) seen.add(value);
    return seen.has(value) ? value : '--others--';
  };
}
