import type { FastifyReply, FastifyRequest } from 'fastify';
import type { AdmissionOptions } from './admission/admit.ts';
import type { Context } from './core/context.ts';
import type { ApiError } from './core/errors.ts';
import type { Limits } from './core/limits.ts';
import type { Emitter } from './mercurius/host.ts';
import type { IdempotencyOptions } from './mutations/idempotency.ts';
import type { Transaction } from './mutations/transaction.ts';
import type { Authorize } from './schema/authorize.ts';
import type { MockOptions } from './schema/mocks.ts';
import type { ScalarImplementations } from './schema/scalars.ts';
import type { SyncOptions } from './sync/options.ts';
import type { TelemetryOptions } from './telemetry/telemetry.ts';
import type { TransportOptions } from './transports/routes.ts';

type OwnContext = Omit<Context, 'app' | 'reply' | 'pubsub' | '__currentQuery' | 'operationId' | 'operationsCount'>;

type SomeOf<Services> = {
  [Name in keyof Services]?: {
    [Type in keyof NonNullable<Services[Name]>]?: Partial<NonNullable<Services[Name]>[Type]>;
  };
};

/** The options that do not depend on a project's types. */
export interface ServerOptions extends AdmissionOptions, TransportOptions {
  /**
   * Makes your part of the context, for each operation on any transport. On a socket, `request` is the one that opened
   * it, with the `authorization` of the connection's parameters as a header.
   */
  readonly context?: (
    request: FastifyRequest,
    reply: FastifyReply,
    connectionParams?: Readonly<Record<string, unknown>>,
  ) => OwnContext | Promise<OwnContext>;
  /** Decides on every field that an `@auth` reaches. A schema with one does not start without this. */
  readonly authorize?: Authorize;
  readonly limits?: Partial<Limits>;
  /** Whether errors say "Did you mean", which gives away names. By default, only if anyone may introspect. */
  readonly suggestions?: boolean;
  /** Whether a subgraph gives an ftv1 trace to a gateway that asks for one. Default true. */
  readonly federatedTraces?: boolean;
  readonly idempotency?: IdempotencyOptions;
  /** How `@synced` queries hear of changes. With `false`, nothing is logged and clients refetch on reconnecting. */
  readonly sync?: (SyncOptions & { readonly context?: ServerOptions['context'] }) | false;
  /** Runs around each mutation. A mutation with any error is rolled back, and has no data. */
  readonly transaction?: Transaction;
  /** Turns an unexpected error, such as a database driver's, into one that the client may see. */
  readonly mapError?: (error: unknown) => ApiError | undefined;
  readonly telemetry?: TelemetryOptions | false;
  /** What carries the events of `context.pubsub`, such as `mqemitter-redis`. By default they stay in the process. */
  readonly emitter?: Emitter;
  /** Masks unexpected errors and leaves GraphiQL out. By default, whether `NODE_ENV` is `production`. */
  readonly production?: boolean;
}

/** The options of `graphqlPlugin`. With mocks, any resolver may be left out. */
export type PluginOptions<Services, Scalars> = ServerOptions & { readonly scalars?: ScalarImplementations<Scalars> } & (
    | { readonly services: Services; readonly mocks?: false }
    | { readonly services?: SomeOf<Services>; readonly mocks: true | MockOptions }
  );
