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

const moved = !Object.hasOwn(kysely, 'Migrator')
const { Migrator }: Exports = moved ? await import(movedTo) : kysely

export async function migrateToLatest(db: kysely.Kysely<unknown>, provider: object, postgres: boolean): Promise<void> {
  async function run(db: kysely.Kysely<unknown>): Promise<void> {
    const { error } = await new Migrator({ db, provider }).migrateToLatest()
    if (error) throw error
  }
  if (!moved || !postgres) return run(db)
  // The Migrator of 0.29 locks its session, and behind PgBouncer only a transaction keeps to one session.
  await db.transaction().execute(async (transaction) => {
    await kysely.sql`select pg_advisory_xact_lock(hashtext('migrate'))`.execute(transaction)
    await run(transaction)
  })
}
