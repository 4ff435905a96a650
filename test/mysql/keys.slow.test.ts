import { toMany, toOne } from 'jsonapi-kit'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { hasMysql, isMariadb } from '../support/mysql.js'
import { LAX, outcome, served } from './tables.fixture.js'

const to = (type: string, id: string) => ({ data: { type, id } })

describe.skipIf(!hasMysql)('keys on MariaDB', () => {
  test.each([
    ['char(36) default (uuid())', 'uuid', /^.{14}1/],
    ["binary(16) default (unhex(replace(uuid(), '-', '')))", 'uuid', /^.{14}1/],
    ['binary(16)', 'uuid', /^.{14}4/],
    ['binary(16)', 'string', /^[\da-f]{32}$/],
    ...(isMariadb
      ? [
          ['uuid default uuid()', 'uuid', /^.{14}1/],
          ['bigint default (next value for numbers)', 'number', /^70$/],
        ]
      : [['binary(16) default (uuid_to_bin(uuid()))', 'uuid', /^.{14}1/]]),
    ['varchar(9) default (upper(name))', 'string', /^A$/],
    ['bigint unsigned auto_increment', 'bigint', /^18446744073709551000$/],
  ])('a create gives the id of a key that is %s, as a %s', async (column, id, expected) => {
    const { post, send, rows } = await served(
      `${isMariadb ? 'create sequence numbers start 70;' : ''}
      create table things (name varchar(9), id ${column} primary key) auto_increment = 18446744073709551000`,
      { things: { id, attributes: { name: z.string() } } },
    )
    const { document, text } = await post('things', { attributes: { name: 'a' } })
    expect(document.data?.id, text).toMatch(expected)
    expect((await send(`/things/${document.data.id}`)).status).toBe(200)
    expect(await rows('select count(*) from things')).toEqual([[1]])
  })

  test('a client’s id can neither be renumbered nor use up the counter', async () => {
    const { post } = await served('create table things (id int primary key auto_increment)', {
      things: { id: 'number', clientIds: true },
    })
    for (const id of ['0', '2147483647'])
      expect(outcome(await post('things', { id }))).toBe('422 unstorable_value /data/id')
    expect((await post('things', {})).document.data.id).toBe('1')
  })

  test('two spellings of a key are one record, whatever collation points to it', async () => {
    const { send, post, patch, rows, ids } = await served(
      `create table teams (id varchar(9) primary key, code varchar(9) unique, parent_id varchar(9));
      create table people (id int primary key, team_id varchar(9) collate latin1_bin);
      insert into teams values ('Red', 'r', null), ('Blue', 'b', 'R');
      insert into people values (1, 'RED'), (2, 'red ')`,
      {
        teams: {
          clientIds: true,
          relationships: { people: toMany('people', { inverse: 'team' }), parent: toOne('teams') },
        },
        people: { id: 'number', relationships: { team: toOne('teams') } },
      },
      { mapping: { teams: { relationships: { parent: { references: 'code' } } } } },
    )
    expect((await send('/people/1')).document.data.relationships.team.data.id).toBe('Red')
    expect(await ids('/teams/rEd/people')).toEqual(['1', '2'])
    expect(await ids('/teams?filter=has(people,eq(id,2))')).toEqual(['Red'])
    expect(outcome(await post('teams', { id: 'RED' }))).toBe('409 not_unique /data/id')
    await patch('people', '1', { relationships: { team: to('teams', 'BLUE') } })
    expect((await send('/teams/red', { method: 'DELETE' })).status).toBe(204)
    expect(await rows('select team_id from people order by id')).toEqual([['Blue'], [null]])
    expect(await rows('select id, parent_id from teams')).toEqual([['Blue', null]])
  })

  test('a polymorphic text points to integers and to binary UUIDs', async () => {
    const { post, ids } = await served(
      `create table images (id serial); create table videos (id binary(16) primary key);
      create table notes (id serial, subject_type varchar(9), subject_id varchar(36))`,
      {
        images: { id: 'number' },
        videos: { id: 'uuid', relationships: { notes: toMany('notes', { inverse: 'subject' }) } },
        notes: { id: 'number', relationships: { subject: toOne(['images', 'videos']) } },
      },
      { session: LAX },
    )
    const made = []
    for (const type of ['images', 'videos']) {
      made.push((await post(type, {})).document.data.id)
      await post('notes', { relationships: { subject: to(type, made.at(-1)) } })
    }
    expect(await ids('/videos?filter=exists(notes)')).toEqual([made[1]])
    expect(await ids(`/videos/${made[1]}/notes`)).toEqual(['2'])
    expect(await ids('/notes?sort=subject:videos.id')).toEqual(['2', '1'])
  })
})
