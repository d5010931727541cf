packages:
  - apps/*
  - packages/*

# Versions that are stated once, for every package that says "catalog:".
catalog:
  "@electric-sql/pglite": ^0.6.3
  "@fastify/busboy": ^3.2.7
  "@fastify/websocket": ^11.3.8
  "@graphql-yoga/render-graphiql": ^5.24.1
  "@opentelemetry/api": ~1.9.0
  "@types/node": ^20.19.0
  "@types/react": ~19.2.2
  "@types/react-dom": ~19.2.2
  cross-env: ^10.1.0
  drizzle-orm: ^0.45.4
  fastify: ^5.12.10
  fs-capacitor: ^8.0.0
  graphql: ^16.15.0
  mercurius: ^16.10.1
  react: 19.2.3
  react-dom: 19.2.3
  tsx: ^4.23.16
  typescript: ^7.1.2
  urql: ^5.0.4
  vite: ^8.4.4
  vitest: ^4.1.12
  wonka: ^6.3.6

onlyBuiltDependencies:
  - esbuild

# `pnpm dev` and `pnpm test` install first, so a fresh clone needs no other command.
verifyDepsBeforeRun: install
