import { describe, expect, test } from 'vitest'
import { command, mount, pull, serve } from '../cli/cli.fixture.js'
import { connectMysql, script } from '../stores/databases.fixture.js'
import { freshMysql, hasMysql } from '../support/mysql.js'

const ID = '6f1c2f6e-8a53-4d0b-9b57-0c2f5d1e7a44'

async function shop(): Promise<string> {
  const url = await freshMysql('utf8mb4_general_ci')
  await script(
    connectMysql(url, {}, "time_zone = '+00:00'"),
    `create table Customers (id binary(16) primary key, name varchar(9) not null comment 'As it is signed',
      active boolean not null default true, stars tinyint(1), mood enum('sad', 'glad') not null default 'glad',
      days set('mon', 'tue'), extra json, photo blob, seen timestamp null, born date, wakes time, flag bit(1),
      path varchar(9) not null default 'a\\\\b', spot point);
    create table orders (id int unsigned primary key auto_increment, customer_id binary(16) not null, total decimal(6,2) check (total >= 0),
      twice int as (id_hint * 2), id_hint int, foreign key (customer_id) references Customers (id) on delete cascade);
    insert into Customers (id, name, stars, days, extra, photo, seen, born, wakes, flag, spot)
      values (x'${ID.replaceAll('-', '')}', 'Ann', 4, 'tue,mon', '{"a": [1]}', x'ff', '2024-05-06 07:08:09', '2000-01-02', '06:30', 1, point(1, 2));
    insert into orders (customer_id, total) select id, 9.5 from Customers`,
  )
  return url
}

describe.skipIf(!hasMysql)('the commands on MariaDB', () => {
  test('serve gives each type its value, and the files of pull give the same', async () => {
    const url = await shop()
    const pulled = await pull(url)
    for (const { send } of [await serve(url, '--write'), await mount(pulled)]) {
      const { data, included } = await send('GET', `/customers/${ID}?include=orders`)
      expect(data.attributes).toEqual({
        name: 'Ann',
        active: true,
        stars: 4,
        mood: 'glad',
        days: ['mon', 'tue'],
        extra: { a: [1] },
        photo: '/w==',
        seen: '2024-05-06T07:08:09.000Z',
        born: '2000-01-02',
        wakes: '06:30:00',
        flag: true,
        path: 'a\\b',
        spot: 'AAAAAAEBAAAAAAAAAAAA8D8AAAAAAAAAQA==',
      })
      expect(included).toMatchObject([{ id: '1', attributes: { total: '9.50' } }])
      expect((await send('PATCH', `/customers/${ID}`, data)).data.attributes).toEqual(data.attributes)
      const made = await send('POST', '/customers', { type: 'customers', attributes: { name: 'Bo', days: ['tue'] } })
      expect(made.data.attributes).toMatchObject({ active: true, mood: 'glad', days: ['tue'], path: 'a\\b' })
      expect((await send('DELETE', `/customers/${made.data.id}`)).status).toBe(204)
    }
    expect(pulled.schema).toContain('As it is signed')
    expect(pulled.store).not.toContain(new URL(url).host)
  })

  test('--schema names another database', async () => {
    const { send } = await serve(await freshMysql(), '--schema', new URL(await shop()).pathname.slice(1), '--write')
    expect((await send('DELETE', '/orders/1')).status).toBe(204)
  })

  test('a URL with no database, or a wrong password, is one line that hides the password', async () => {
    const url = Object.assign(new URL(await freshMysql()), { password: 'hunter2' })
    for (const [location, wanted] of [
      [`${url.href}?allowPublicKeyRetrieval=true`, 'Access denied'],
      [url.href.replace(url.pathname, ''), 'names no database'],
    ]) {
      const { code, errors } = await command(['serve', location, '--port', '0'])
      expect([code, errors.includes('hunter2'), errors.trim().split('\n').length]).toEqual([1, false, 1])
      expect(errors).toContain(wanted)
    }
  })
})
