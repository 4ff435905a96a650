export { type DateFormat, resilientPool } from 'jsonapi-kit/internal/sql'
export type {
  PrismaAttributeMapping,
  PrismaMapping,
  PrismaSql,
  PrismaToManyMapping,
  PrismaToOneMapping,
  PrismaTypeMapping,
} from './mapping.js'
export type { PrismaModel } from './model.js'
export { type PrismaDatabase, type PrismaStore, type PrismaStoreOptions, prismaStore } from './prisma-store.js'
