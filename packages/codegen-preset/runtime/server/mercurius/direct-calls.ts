import type { FastifyInstance } from 'fastify';
import { type DocumentNode, type ExecutionResult, print } from 'graphql';
import type { Variables } from '../../common/documents.ts';
import { Operations } from '../admission/operations.ts';
import { readVariables } from '../admission/variables.ts';
import { Allowance } from '../core/allowance.ts';
import type { Context } from '../core/context.ts';
import { InvalidOperation } from '../core/errors.ts';
import { NO_LIMITS } from '../core/limits.ts';
import type { Host } from './host.ts';

type Call = [
  source: string | DocumentNode,
  context?: object | null,
  variables?: Variables | null,
  name?: string | null,
];

/**
 * Puts `app.graphql(…)` and `reply.graphql(…)` on the same executor as requests. As in Mercurius, their caller is the
 * server's own code: no limits apply, errors come as they were thrown, and an invalid operation throws.
 */
export function serveDirectCalls(app: FastifyInstance, host: Host): void {
  const operations = new Operations(NO_LIMITS);

  async function call(caller: unknown, ...[source, given, sent, named]: Call): Promise<ExecutionResult> {
    const context = Object.assign(given ?? {}, { app: caller ?? app }) as Context;
    const name = named ?? undefined;
    try {
      const parsed = operations.parse(host.schema(), typeof source === 'string' ? source : print(source));
      await host.hooks.beforeValidation(parsed, name, context);
      const operation = operations.select(parsed, name);
      const request = (context as Partial<Context>).reply?.request;
      if (request?.method === 'GET' && !request.ws && operation.node.operation !== 'query') {
        const errors = [new Error('Operation cannot be performed via a GET request')];
        throw mercuriusError('MER_ERR_METHOD_NOT_ALLOWED', 405, 'Method not allowed', errors);
      }
      const allowance = new Allowance(NO_LIMITS, { values: 0 });
      const variables = readVariables(operation, sent ?? {}, NO_LIMITS);
      return await host.execute({
        operation,
        context,
        ...variables,
        cost: 0,
        allowance,
        progress: { hasEffect: false },
      });
    } catch (error) {
      if (!(error instanceof InvalidOperation)) throw error;
      throw mercuriusError('MER_ERR_GQL_VALIDATION', 400, 'Graphql validation error', error.errors);
    }
  }

  app.graphql = new Proxy(app.graphql, { apply: (_target, caller, args) => call(caller, ...(args as Call)) });
}

function mercuriusError(code: string, statusCode: number, message: string, errors: readonly Error[]): Error {
  return Object.assign(new Error(message), { name: 'FastifyError', code, statusCode, errors });
}
