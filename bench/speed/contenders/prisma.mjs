import { PrismaPg } from '@prisma/adapter-pg'
import { prismaStore, resilientPool } from 'jsonapi-kit/prisma'
import { PrismaClient } from '../../.generated/client/client.js'
import { models } from '../../.generated/prisma-models.js'
import { plainPool } from '../databases.mjs'
import { makeSchema } from '../schema.mjs'
import { fromStore } from './hosts.mjs'

function kit() {
  const adapter = new PrismaPg(resilientPool(plainPool()))
  const mapping = { people: models.Person, articles: models.Article, comments: models.Comment }
  return fromStore(prismaStore(makeSchema(true), new PrismaClient({ adapter }), mapping))
}

export const SERVERS = { kit }
