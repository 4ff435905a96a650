import { prismaStore } from 'jsonapi-kit/prisma'
import { test } from 'vitest'
import { created } from '../orms/databases.fixture.js'
import { generated } from '../orms/prisma.fixture.js'
import { allKinds } from '../stores/databases.fixture.js'
import { ddlOf, expectChanges, schema } from './orms.fixture.js'

const MODELS = `
model List {
  id        Int       @id @default(autoincrement())
  name      String
  deletedAt DateTime? @map("deleted_at")
  tasks     Task[]
  @@map("lists")
}
model Task {
  id        Int       @id @default(autoincrement())
  title     String
  editor    Int?
  deletedAt DateTime? @map("deleted_at")
  listId    Int       @map("list_id")
  list      List      @relation(fields: [listId], references: [id])
  @@map("tasks")
}
model Message {
  id   Int    @id @default(autoincrement())
  line String
  @@map("outbox")
}`

test.each(allKinds)(
  'hooks, update values and soft delete work on Prisma with %s',
  { timeout: 120_000 },
  async (kind) => {
    const [{ url }, { models, open }] = await Promise.all([created(kind, ddlOf(kind)), generated(kind, MODELS)])
    const prisma = open(url)
    const inOrder = { orderBy: { id: 'asc' } }
    await expectChanges(prismaStore(schema, prisma, { lists: models.List, tasks: models.Task }), {
      note: (inner, line) => inner.message.create({ data: { line } }),
      outbox: async () => (await prisma.message.findMany(inOrder)).map(({ line }) => line),
      tasks: () => prisma.task.findMany(inOrder),
    })
  },
)
