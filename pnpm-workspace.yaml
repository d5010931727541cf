packages:
  - apps/*
  - packages/*
  - e2e

# `pnpm dev` and `pnpm test` install first, so a fresh clone needs no other command.
verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - esbuild

# One version of everything that more than one package uses. The preset's own `dependencies` stay out of it:
# installing the preset from a git URL cannot resolve `catalog:`.
catalog:
  "@graphql-codegen/cli": ^7.4.6
  "@graphql-typed-document-node/core": ^3.2.0
  "@types/node": ^20.19.0
  "@types/react": ~19.2.2
  "@types/react-dom": ~19.2.2
  "@urql/exchange-graphcache": ^9.0.2
  cross-env: ^10.1.0
  fastify: ^5.12.10
  graphql: ^16.15.0
  mercurius: ^16.10.1
  react: 19.2.3
  react-dom: 19.2.3
  tsx: ^4.23.16
  typescript: ^7.1.2
  urql: ^5.0.4
  vitest: ^4.1.12
