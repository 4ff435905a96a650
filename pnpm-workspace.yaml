packages:
  - packages/*
  - examples/*
  - test
  - bench

engineStrict: true

overrides:
  # It needs Node 22, and only `prisma dev` uses it.
  "@prisma/dev>@prisma/streams-local": "-"
  # Later versions need Node 22.
  light-my-request: 6.6.0
  # ZenStack, which the benchmark races, asks for a Kysely that needs Node 22.
  "@zenstackhq/orm>kysely": "catalog:"
  # Nest pins its own Fastify, and the types of two copies do not fit each other.
  "@nestjs/platform-fastify>fastify": "catalog:"

allowBuilds:
  "@prisma/engines": false
  "@scarf/scarf": false
  esbuild: false
  prisma: false

catalog:
  "@types/pg": ~8.23.1
  express: ~5.3.0
  fast-check: ~4.11.0
  fastify: ~5.12.0
  kysely: ~0.28.0
  libsql: ~0.5.0
  mysql2: ~3.27.0
  pg: ~8.23.0
  swagger-ui-dist: ~5.36.0
  vitest: ~4.1.0
  zod: ~4.6.0
