import { randomBytes } from 'node:crypto'
import { fileURLToPath } from 'node:url'
import { z } from 'zod'

const secret = z.string().min(32)

const variables = z
  .object({
    PORT: z.coerce.number().int().min(0).max(65_535).default(3000),
    HOST: z.string().min(1).default('127.0.0.1'),
    DATABASE_FILE: z
      .string()
      .min(1)
      .default(fileURLToPath(new URL('../tracker.sqlite', import.meta.url))),
    TOKEN_SECRET: secret.default(() => randomBytes(32).toString('hex')),
    WEBHOOK_URL: z.url({ protocol: /^https?$/ }).optional(),
    WEBHOOK_SECRET: secret.optional(),
  })
  .refine(
    (given) => !given.WEBHOOK_URL === !given.WEBHOOK_SECRET,
    'Set both WEBHOOK_URL and WEBHOOK_SECRET, or neither.',
  )
  .safeParse(process.env)

if (!variables.success) throw new Error(`The environment is wrong:\n${z.prettifyError(variables.error)}`)

export const settings = variables.data
