import { attribute, defineSchema, toOne } from 'jsonapi-kit'
import { sqlStore } from 'jsonapi-kit/sql'
import { sql } from 'kysely'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { connectMysql, script } from '../stores/databases.fixture.js'
import { serve } from '../stores/http.fixture.js'
import { startMariadb } from '../support/mariadb-server.mjs'
import { hasMysql, isMariadb } from '../support/mysql.js'
import { outcome, served } from './tables.fixture.js'

const number = z.int().optional()

describe.skipIf(!hasMysql)('MariaDB’s refusals', () => {
  test.each(['en_US', 'de_DE'])('each has its status and its field, in %s', async (language) => {
    const { post, send, store, db } = await served(
      `create table others (id int primary key, a int unique);
      create table things (id int primary key, a int unique, b int check (b < 9), c int, twice int as (a * 2), other_id int,
        unique (b, c), constraint positive check (c > 0), foreign key (other_id) references others (id));
      create table unknown (thing int, foreign key (thing) references things (id));
      create view totals as select 1 as id, count(*) as a from things;
      insert into things (id, a, b, c) values (1, 1, 1, 1); insert into unknown values (1)`,
      {
        others: { id: 'number', attributes: { a: number } },
        things: {
          id: 'number',
          clientIds: true,
          attributes: { a: number, b: number, c: number, twice: number },
          relationships: { other: toOne('others') },
        },
        totals: { id: 'number', clientIds: true, attributes: { a: number } },
      },
      { session: `lc_messages = '${language}'` },
    )
    await sql`create trigger veto before insert on things for each row
      if new.a = 13 then signal sqlstate '45000' set message_text = 'No', mysql_errno = 30001; end if`.execute(db)
    const create = (attributes: object, id = '2') => post('things', { id, attributes })
    expect(outcome(await create({}, '1'))).toBe('409 not_unique /data/id')
    const taken = await create({ a: 1 })
    expect([outcome(taken), taken.text.includes('things')]).toEqual(['409 not_unique /data/attributes/a', true])
    expect((await create({ b: 1, c: 1 })).text).toContain('the same b and c')
    expect(outcome(await create({ b: 9 }))).toBe('422 unprocessable /data/attributes/b')
    expect(outcome(await create({ c: 0 }))).toBe('422 unprocessable /data/attributes/c')
    expect(outcome(await create({ a: 13 }))).toBe('409 conflict')
    expect(outcome(await create({ twice: 2 }))).toMatch(/read_only_field \/data\/attributes\/twice/)
    expect(outcome(await post('totals', { id: '5' }))).toMatch(/unsupported_write/)
    expect(outcome(await send('/things/1', { method: 'DELETE' }))).toBe('409 still_referenced')
    const own = store.transaction((inner) => sql`insert into things (id, a) values (3, 1)`.execute(inner.db))
    await expect(own).rejects.toMatchObject({ errors: [{ code: 'not_unique' }] })
  })

  test('a user who may only read a target can link to it, and gets a 403 for the rest', async () => {
    const types = { tags: { id: 'number' }, things: { id: 'number', relationships: { tag: toOne('tags') } } }
    const { url, direct } = await served(
      'create table tags (id serial); create table things (id serial, tag_id int); insert into tags values (1)',
      types,
    )
    const limited = new URL(url)
    const user = limited.pathname.slice(-12)
    limited.username = user
    await script(
      direct,
      `create user '${user}'@'127.0.0.1'; grant select on tags to '${user}'@'127.0.0.1';
      grant select, insert on things to '${user}'@'127.0.0.1'`,
    )
    const send = serve(sqlStore(defineSchema(types), connectMysql(limited.href)))
    const data = { type: 'things', relationships: { tag: { data: { type: 'tags', id: '1' } } } }
    const statuses = [
      (await send('/things', { method: 'POST', body: { data } })).status,
      (await send('/things/1', { method: 'DELETE' })).status,
    ]
    await script(direct, `drop user '${user}'@'127.0.0.1'`)
    expect(statuses).toEqual([201, 403])
  })

  test('what cannot work is said at start-up', async () => {
    const { warnings } = await served(
      'create table things (id serial, at datetime default current_timestamp, data blob) engine MyISAM',
      { things: { id: 'number', attributes: { at: attribute(z.date(), { readOnly: true }), data: z.string() } } },
      {
        pool: { charset: 'latin1_swedish_ci' },
        session: `time_zone = '+02:00', ${isMariadb ? 'tx' : 'transaction'}_isolation = 'SERIALIZABLE'`,
      },
    )
    expect(warnings).toEqual(
      ['latin1', 'serializable', 'MyISAM', 'local time', 'holds bytes'].map((text) => expect.stringContaining(text)),
    )
  })

  test.skipIf(process.env.TEST_MYSQL_URL)('an outage is a 503, and the store recovers', async () => {
    const server = await startMariadb()
    try {
      const db = connectMysql(server.url)
      await script(db, 'create table things (id serial)')
      const store = sqlStore(defineSchema({ things: { id: 'number' } }), db)
      const create = () => store.create('things', {})
      const down = { errors: [{ status: '503' }] }
      const interrupted = store.transaction(async (inner) => {
        await inner.create('things', {})
        await server.stop('immediate')
        await inner.create('things', {})
      })
      await expect(interrupted).rejects.toMatchObject(down)
      await expect(create()).rejects.toMatchObject(down)
      await server.start()
      await create()
      expect((await store.list('things')).records.length).toBe(1)
    } finally {
      await server.close()
    }
  })
})
