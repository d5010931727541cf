import type { FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify';
import mercurius from 'mercurius';
import { buildExecutableSchema, type SchemaOptions } from './executable-schema.ts';
import type { Facts } from './facts.ts';
import type { MockOptions } from './mocks.ts';
import { hasInheritedInputNames, withoutPrototypes } from './own-properties.ts';
import type { ScalarImplementations } from './scalars.ts';

type SomeOf<Services> = {
  [Name in keyof Services]?: {
    [Type in keyof NonNullable<Services[Name]>]?: Partial<NonNullable<Services[Name]>[Type]>;
  };
};

/** The options of `graphqlPlugin`. With mocks, any resolver may be left out. */
export type PluginOptions<Services, Scalars> = {
  readonly scalars?: ScalarImplementations<Scalars>;
  readonly context?: (request: FastifyRequest, reply: FastifyReply) => object | Promise<object>;
} & (
  | { readonly services: Services; readonly mocks?: false }
  | { readonly services?: SomeOf<Services>; readonly mocks: true | MockOptions }
);

/** The type of `graphqlPlugin`. */
export type GraphqlPlugin<Services, Scalars> = FastifyPluginAsync<PluginOptions<Services, Scalars>>;

/** The Fastify plugin for a project. */
export function createPlugin<Services, Scalars>(facts: Facts): GraphqlPlugin<Services, Scalars> {
  return async (app, options) => {
    const schema = buildExecutableSchema(facts, options as SchemaOptions);
    if (hasInheritedInputNames(schema)) {
      app.addHook('preHandler', async (request) => {
        request.body = withoutPrototypes(request.body);
      });
    }
    await app.register(mercurius, {
      schema,
      subscription: true,
      context: async (request, reply) => ({ ...(await options.context?.(request, reply)) }),
    });
  };
}
