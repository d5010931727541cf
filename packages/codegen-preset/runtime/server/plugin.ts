import type { FastifyPluginAsync, RegisterOptions } from 'fastify';
import type { Facts } from './core/facts.ts';
import { resolveLimits } from './core/limits.ts';
import { serveDirectCalls } from './mercurius/direct-calls.ts';
import { warnOfForeignOptions } from './mercurius/foreign-options.ts';
import { registerHost } from './mercurius/host.ts';
import type { PluginOptions } from './options.ts';
import { createPipeline } from './pipeline.ts';
import { createProtector } from './schema/authorize.ts';
import { buildExecutableSchema, type SchemaOptions } from './schema/executable-schema.ts';
import { Changes } from './sync/changes.ts';
import { watchDeclaredMutations } from './sync/declared-mutations.ts';
import { createTelemetry } from './telemetry/telemetry.ts';
import { registerRoutes } from './transports/routes.ts';

/** The type of `graphqlPlugin`. */
export type GraphqlPlugin<Services, Scalars> = FastifyPluginAsync<PluginOptions<Services, Scalars>>;

/** The Fastify plugin for a project. */
export function createPlugin<Services, Scalars>(facts: Facts): GraphqlPlugin<Services, Scalars> {
  const plugin: GraphqlPlugin<Services, Scalars> = async (app, options) => {
    const {
      production = process.env['NODE_ENV'] === 'production',
      introspection = true,
      authorize,
      mapError,
    } = options;
    warnOfForeignOptions(options, app.log);
    const limits = resolveLimits(options.limits);
    const telemetry = options.telemetry === false ? undefined : createTelemetry(options.telemetry);
    const schema = buildExecutableSchema(facts, options as SchemaOptions, telemetry);
    const sync = options.sync !== false && { user: options.idempotency?.user, ...options.sync };
    const changes = new Changes(app, facts, sync);
    watchDeclaredMutations(schema, changes, app.log);
    const protect = authorize ? createProtector(facts.auth, authorize) : () => {};
    const host = await registerHost(app, schema, protect, options.emitter);
    serveDirectCalls(app, host);

    const policy = { production, mapError, suggestions: options.suggestions ?? introspection === true };
    const pipeline = createPipeline({ app, facts, host, limits, telemetry, policy, changes }, options);
    const graphiql = !production && !options.enforceTrustedDocuments && introspection !== false;
    // Fastify applies a prefix only to a plugin with a scope of its own.
    const { prefix = '' } = options as RegisterOptions;
    await registerRoutes(app, pipeline, { ...options, prefix, graphiql, uploads: facts.uploads });
  };
  // It has no scope of its own, so that `app.graphql` is there for the app and for Mercurius plugins.
  return Object.assign(plugin, {
    [Symbol.for('skip-override')]: true,
    [Symbol.for('fastify.display-name')]: 'graphloom',
  });
}
