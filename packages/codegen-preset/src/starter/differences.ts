import { isRecord } from '../collections.ts';
import type { ConfiguredOutput } from '../config/config-file.ts';
import type { PresetConfig } from '../config/preset-config.ts';
import type { Schema } from '../model/schema.ts';
import { isClientPreset } from './adoption.ts';

/** By a plugin's name, what its users will notice. */
const BY_GENERATOR: readonly (readonly [RegExp, string])[] = [
  [
    /react-apollo|apollo-client-helpers|fragment-matcher/,
    "The client is Graphloom's and not Apollo's. An operation has no lazy or suspense hook of its own, and there are no type policies or possibleTypes to pass (docs/from-apollo.md).",
  ],
  [
    /typescript-urql$|urql-introspection|urql-graphcache/,
    "The client is still urql's, with Graphloom's cache in Graphcache's place (docs/web.md).",
  ],
  [/react-query/, "The hooks are urql's, and not TanStack Query's (docs/web.md)."],
  [
    /graphql-request|generic-sdk|jit-sdk/,
    'sdk.Name(…) becomes client.queries.Name(…) or client.mutations.Name(…) (docs/sdk.md).',
  ],
  [
    /apollo-angular|vue-apollo|vue-urql|svelte/,
    'There are no services, composables or stores for your framework. Call the client, or use the typed documents.',
  ],
  [/near-operation-file/, 'Nothing is written beside the operations: import everything from the one index.ts.'],
  [/resolver/, 'Resolvers are typed as services, one for each schema file, on a Fastify plugin (docs/server.md).'],
];

/** Settings of other plugins that are carried over, that make no difference, or that ask for what is done anyway. */
const NO_LOSS = new Set([
  ...['scalars', 'mappers', 'withHooks', 'withHOC', 'withComponent', 'dedupeFragments', 'useTypeImports'],
  ...[
    'enumsAsConst',
    'skipTypename',
    'preResolveTypes',
    'apolloClientVersion',
    'reactApolloVersion',
    'pluckConfig',
    'sort',
  ],
]);

/** What will be different once `configs` have replaced a project's outputs, a sentence each. */
export function differences(
  outputs: readonly ConfiguredOutput[],
  configs: readonly PresetConfig[],
  schema: Schema,
): string[] {
  const generators = outputs.flatMap((output) => output.generators);
  const hasClient = configs.some(({ target }) => target !== 'server');
  const settings = outputs.flatMap(({ config }) => Object.entries(config));
  const lost = settings.flatMap(([key, value]) =>
    NO_LOSS.has(key) || value === false || (key === 'namingConvention' && value === 'keep') ? [] : key,
  );
  const unmapped = [...schema.types.values()].flatMap((type) =>
    type.kind === 'scalar' && !type.builtIn && !configs[0]?.scalars?.[type.name] ? type.name : [],
  );
  const asDates = Object.entries(configs[0]?.scalars ?? {}).flatMap(([name, type]) => (type === 'Date' ? name : []));
  const masking = outputs
    .map(({ presetConfig }) => isRecord(presetConfig) && presetConfig.fragmentMasking)
    .find(isRecord);
  const persists = outputs.some(({ presetConfig }) => isRecord(presetConfig) && presetConfig.persistedDocuments);

  const all = [
    outputs.some(isClientPreset) &&
      (configs.some(({ target }) => target === 'web' || target === 'mobile')
        ? 'Import graphql, useFragment and the types from the one index.ts (docs/from-client-preset.md).'
        : 'Import the documents and types from the one index.ts. Fragments are not masked, so there is no useFragment (docs/sdk.md).'),
    masking?.unmaskFunctionName && `${masking.unmaskFunctionName} is named useFragment.`,
    persists && "Persisted ids are other ones, and are sent once you set persistedDocuments: 'automatic' or 'only'.",
    ...BY_GENERATOR.map(([pattern, text]) => generators.some((name) => pattern.test(name)) && text),
    hasClient &&
      'Operations are sent with __typename and the keys that a cache needs. Types show __typename only where it is asked for, and on interfaces and unions.',
    hasClient && 'A nullable field of a result is "T | null", and is not optional.',
    'An enum is a union of strings with a constant object of the same name, and not a TypeScript enum.',
    unmapped.length > 0 &&
      `These scalars are "unknown" until you give them a type in presetConfig.scalars: ${unmapped.join(', ')}.`,
    hasClient &&
      asDates.length > 0 &&
      `${asDates.join(', ')} will still arrive as text, whatever the type says, unless you add a codec (docs/clients.md).`,
    lost.length > 0 && `These settings have no counterpart: ${[...new Set(lost)].join(', ')}.`,
  ];
  return all.filter((line) => typeof line === 'string');
}
