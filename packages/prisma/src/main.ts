import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { modelsFile, modelsOf } from './generator/models.js'
import { answerPrisma } from './generator/protocol.js'

const HELP = `This is a generator, which \`prisma generate\` runs. Add it to the Prisma schema:

generator jsonapi {
  provider = "jsonapi-kit-prisma"
  output   = "../src/api"
}`

if (process.env.PRISMA_GENERATOR_INVOCATION) {
  answerPrisma((options) => {
    const folder = options.generator.output.value
    const text = modelsFile(modelsOf(options))
    mkdirSync(folder, { recursive: true })
    writeFileSync(join(folder, 'prisma-models.ts'), text)
  })
} else console.log(HELP)
