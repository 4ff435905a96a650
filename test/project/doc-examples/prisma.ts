import type { PrismaDatabase } from 'jsonapi-kit/prisma'

export * from 'jsonapi-kit/prisma'
export * from './common.js'
export { schema } from './drizzle.js'
export { models } from './prisma-models.js'

export declare const prisma: PrismaDatabase
