// What the command needs to read a Prisma schema. It is not for users, and any release may change it.

export type { GeneratorOptions } from './generator/dmmf.js'
export { modelsFile, modelsOf } from './generator/models.js'
export { answerPrisma } from './generator/protocol.js'
export type { PrismaField, PrismaModel, PrismaRelation } from './model.js'
