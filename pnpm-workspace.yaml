packages:
  - apps/*
  - packages/*
  - bench
  - e2e

# One version of everything that more than one package uses. The preset's own `dependencies` stay out of it:
# installing the preset from a git URL cannot resolve `catalog:`.
catalog:
  "@apollo/server": ^5.5.4
  "@electric-sql/pglite": ^0.6.3
  "@fastify/busboy": ^3.2.7
  "@fastify/websocket": ^11.3.8
  "@graphql-codegen/cli": ^7.4.6
  "@graphql-codegen/client-preset": ^6.2.3
  "@graphql-codegen/typescript": ^6.1.2
  "@graphql-typed-document-node/core": ^3.2.0
  "@graphql-yoga/render-graphiql": ^5.24.1
  # The SDK does not accept 1.10.
  "@opentelemetry/api": ~1.9.0
  "@opentelemetry/sdk-metrics": ^2.12.1
  "@types/node": ^20.19.0
  "@types/pg": ^8.23.1
  "@types/react": ~19.2.2
  "@types/react-dom": ~19.2.2
  "@urql/exchange-graphcache": ^9.0.2
  cross-env: ^10.1.0
  drizzle-orm: ^0.45.4
  esbuild: ^0.28.2
  fastify: ^5.12.10
  fs-capacitor: ^8.0.0
  graphql: ^16.15.0
  graphql-sse: ^2.6.1
  graphql-ws: ^6.4.3
  graphql-yoga: ^5.24.6
  mercurius: ^16.10.1
  pg: ^8.23.1
  react: 19.2.3
  react-dom: 19.2.3
  rxjs: ^7.8.2
  tsx: ^4.23.16
  typescript: ^7.1.2
  urql: ^5.0.4
  vite: ^8.4.4
  vitest: ^4.1.12
  wonka: ^6.3.6
  ws: ^8.23.4
ignoredBuiltDependencies:
  - "@apollo/protobufjs"
  - protobufjs

# It has no release for Apollo Client 4, but uses only the cache's methods, and the benchmark checks its answers.
peerDependencyRules:
  allowedVersions:
    apollo3-cache-persist>@apollo/client: "4"
    # The tests hand vue-tsc an older compiler by its path.
    "@volar/language-service>typescript": "7"
    "@volar/typescript>typescript": "7"

onlyBuiltDependencies:
  - esbuild

# `pnpm dev` and `pnpm test` install first, so a fresh clone needs no other command.
verifyDepsBeforeRun: install
