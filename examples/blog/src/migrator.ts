import * as kysely from 'kysely'

// The blog runs on Kysely 0.28 and 0.29, which export the Migrator from different places. An application has one
// version, and needs only a plain import: from 'kysely' in 0.28, and from 'kysely/migration' in 0.29.

interface Exports {
  Migrator: new (options: {
    db: kysely.Kysely<unknown>
    provider: object
  }) => {
    migrateToLatest(): Promise<{ error?: unknown }>
  }
}

const movedTo: string = 'kysely/migration'

export const { Migrator }: Exports = Object.hasOwn(kysely, 'Migrator') ? kysely : await import(movedTo)
