import {
  type Attributes,
  context as activeContext,
  createNoopMeter,
  type Histogram,
  isSpanContextValid,
  type MeterProvider,
  metrics,
  type Span,
  SpanStatusCode,
  type TracerProvider,
  trace,
} from '@opentelemetry/api';
import type { Context } from '../core/context.ts';
import type { Answer } from '../core/errors.ts';
import type { Execution } from '../core/operation.ts';
import type { FieldResolver } from '../execution/batch.ts';
import { isThenable } from '../execution/outcomes.ts';
import { bucketOf, createErrorLabeller, createLabeller, type Labels } from './labels.ts';
import { attributesOf, attributesOfField } from './span-attributes.ts';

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
  /** How many values a label that clients can choose may take, before the rest become `--others--`. Default 100. */
  readonly maxLabelValues?: number;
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

const SECONDS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10];
/** A resolver may run once for every value of an answer. */
const MAX_SPANS = 1000;
const OBSERVED = Symbol('observed');

type Observed = { [OBSERVED]?: { readonly labels: Labels; readonly span: Span; spans: number } | undefined };
type Outcome = 'success' | 'failure';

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
  const { maxLabelValues = 100 } = options;
  const labelsOf = createLabeller(maxLabelValues, options.labels);
  const labelsOfError = createErrorLabeller(maxLabelValues);

  function countErrors(answer: Answer | undefined, labels: Attributes): void {
    if (isMetered) for (const error of answer?.errors ?? []) errors.add(1, { ...labels, ...labelsOfError(error) });
  }

  /** The operation has taken effect by now, so a fault in the hook must not cost the client its answer. */
  async function tell(report: OperationReport): Promise<void> {
    try {
      await options.onOperation?.(report);
    } catch (error) {
      report.context.reply.log.error({ err: error }, 'telemetry.onOperation failed');
    }
  }

  async function observe(execution: Execution, run: () => Promise<Answer>, span: Span): Promise<Answer> {
    const { context, operation } = execution;
    const own = labelsOf(execution);
    (context as Observed)[OBSERVED] = { labels: own, span, spans: 0 };
    const start = performance.now();
    let answer: Answer | undefined;
    try {
      answer = await within(span, run);
      return answer;
    } finally {
      const seconds = since(start);
      const failed = !answer || answer.errors !== undefined;
      const labels = own.with('outcome', failed ? 'failure' : 'success').attributes;
      queries.record(seconds, labels);
      if (failed) {
        countErrors(answer, own.attributes);
        span.setStatus({ code: SpanStatusCode.ERROR });
        span.setAttribute('error.type', answer?.errors?.[0]?.extensions.code ?? '_OTHER');
      }
      if (span.isRecording()) span.setAttributes({ ...labels, ...attributesOf(operation) });
      span.end();
      if (options.onOperation) void tell({ context, labels: { ...labels }, seconds, answer });
    }
  }

  return {
    observe(execution, run) {
      const { operation: kind, name } = execution.operation.node;
      const span = tracer.startSpan(name ? `${kind} ${name.value}` : kind);
      if (isMetered || span.isRecording() || options.onOperation) return observe(execution, run, span);
      (execution.context as Observed)[OBSERVED] = undefined;
      return within(span, run);
    },

    refused: (answer) => countErrors(answer, { 'gql.operation': 'none' }),

    instrument(field, resolve, isBatch) {
      if (options.ignoreFields?.includes(field)) return resolve;
      return (parent, args, context, info) => {
        const observed = (context as Observed)[OBSERVED];
        if (!observed) return resolve(parent, args, context, info);

        const size = isBatch ? (parent as unknown[]).length : undefined;
        const isTraced = observed.span.isRecording() && observed.spans++ < MAX_SPANS;
        const outer = isTraced && trace.setSpan(activeContext.active(), observed.span);
        const span = outer && tracer.startSpan(field, { attributes: attributesOfField(info, size) }, outer);
        const start = performance.now();
        const end = (outcome: Outcome): void => {
          const labels = observed.labels.with('gql.field', field).with('outcome', outcome);
          if (size === undefined) resolvers.record(since(start), labels.attributes);
          else {
            const ofBatch = labels.with('gql.loaderName', field).with('gql.loaderBatchSize', bucketOf(size));
            batches.record(since(start), ofBatch.attributes);
          }
          if (span) span.setStatus({ code: outcome === 'failure' ? SpanStatusCode.ERROR : SpanStatusCode.UNSET }).end();
        };
        const call = (): unknown => resolve(parent, args, context, info);
        return settled(span ? () => within(span, call) : call, end);
      };
    },
  };
}

/** Makes a span the active one. That holds for one that is not sampled too, or its children would start new traces. */
function within<T>(span: Span, run: () => T): T {
  if (!isSpanContextValid(span.spanContext())) return run();
  return activeContext.with(trace.setSpan(activeContext.active(), span), run);
}

/** Calls `end` when `call` has come to its result, without making a synchronous one wait. */
function settled(call: () => unknown, end: (outcome: Outcome) => void): unknown {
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
