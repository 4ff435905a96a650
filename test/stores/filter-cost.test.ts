import { attribute, defineSchema, parseQuery, toMany, toOne } from 'jsonapi-kit'
import { sqlStore } from 'jsonapi-kit/sql'
import { CompiledQuery, sql } from 'kysely'
import { beforeAll, describe, expect, test } from 'vitest'
import { z } from 'zod'
import { freshDatabase, hasPostgres } from '../support/postgres.js'
import { connect, type Db, database, kinds, script } from './databases.fixture.js'

const name = z.string()
const schema = defineSchema({
  tasks: {
    id: 'number',
    attributes: { name, jit: attribute(z.string(), { readOnly: true }) },
    relationships: {
      labels: toMany('labels'),
      project: toOne('projects'),
      notes: toMany('notes', { inverse: 'task' }),
    },
  },
  labels: { id: 'number', attributes: { name }, relationships: { tasks: toMany('tasks', { inverse: 'labels' }) } },
  projects: {
    id: 'number',
    attributes: { name },
    relationships: { tasks: toMany('tasks', { inverse: 'project' }), members: toMany('users') },
  },
  notes: { id: 'number', attributes: { name }, relationships: { task: toOne('tasks') } },
  users: { id: 'number', attributes: { name } },
})

const TASKS = 3000
const upTo = (count) =>
  `with recursive numbers (n) as (select 1 union all select n + 1 from numbers where n < ${count})`

/** Each of 20 labels has a tenth of the tasks. Project 1 has half of them, and all the users. No index leads to a task's notes. */
const TABLES = `
  create table tasks (id serial primary key, name text not null, project_id integer);
  create table labels (id serial primary key, name text not null);
  create table projects (id serial primary key, name text not null);
  create table users (id serial primary key, name text not null);
  create table notes (id serial primary key, name text not null, task_id integer);
  create table task_labels (task_id integer not null, label_id integer not null, primary key (task_id, label_id));
  create table project_members (project_id integer not null, member_id integer not null, primary key (project_id, member_id));
  create index task_labels_label on task_labels (label_id, task_id);
  create index project_members_member on project_members (member_id, project_id);
  create index tasks_project on tasks (project_id);
  create index tasks_name on tasks (name);
  ${upTo(TASKS)} insert into tasks select n, 'task ' || n, case when n % 2 = 0 then 1 else n / 4 + 2 end from numbers;
  ${upTo(TASKS / 4 + 2)} insert into projects select n, 'project ' || n from numbers;
  ${upTo(20)} insert into labels select n, 'label ' || n from numbers;
  insert into users select id, 'user ' || id from tasks;
  insert into notes select id, 'note ' || id, id from tasks;
  insert into task_labels select id, 1 + id % 20 from tasks union all select id, 1 + (id + 7) % 20 from tasks;
  insert into project_members select 1, id from users union all select id, id from projects where id > 1;
  analyze`

const mappingOn = (kind) => ({
  tasks: { attributes: { jit: { sql: () => (kind === 'postgres' ? sql`current_setting('jit')` : sql`'off'`) } } },
})
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const queryOf = (type, text) => {
  const { filter, sort, page } = parseQuery(schema, type, text)
  return { filter, sort, page }
}

/** The rows that the steps of a PostgreSQL plan gave or dropped. */
const handled = (step) =>
  (step['Actual Rows'] + (step['Rows Removed by Filter'] ?? 0) + (step['Rows Removed by Join Filter'] ?? 0) + 1) *
    step['Actual Loops'] +
  (step.Plans ?? []).reduce((sum, inner) => sum + handled(inner), 0)

describe.each(kinds)('on %s', (kind) => {
  let db: Db
  let store: ReturnType<typeof sqlStore>
  let log: CompiledQuery[] = []
  beforeAll(async () => {
    const config = { log: ({ query }) => void log.push(query) }
    // With so little memory, these tables are as hard to hash as large ones are by default.
    const options = '-c work_mem=64kB -c hash_mem_multiplier=1'
    db = kind === 'sqlite' ? await database(kind, TABLES, config) : connect(await freshDatabase(), config, { options })
    if (kind === 'postgres') await script(db, TABLES)
    store = sqlStore(schema, db, mappingOn(kind), { deletes: 'schema' })
    await store.check()
  })

  const sqliteSteps = async () =>
    (await sql`select sum(nstep) as steps from sqlite_stmt where sql not like '%sqlite_stmt%'`.execute(db)).rows[0]
      .steps

  /** How many rows the database handles for a read. SQLite counts instructions, of which a row takes some five. */
  async function rowsHandled(read): Promise<number> {
    log = []
    await read()
    const { sql: text, parameters } = log.findLast((query) => query.sql.startsWith('select')) as CompiledQuery
    if (kind === 'postgres') {
      const { rows } = await db.executeQuery(
        CompiledQuery.raw(`explain (analyze, timing off, format json) ${text}`, [...parameters]),
      )
      return handled(rows[0]['QUERY PLAN'][0].Plan)
    }
    const before = await sqliteSteps()
    await read()
    return ((await sqliteSteps()) - before) / 5
  }
  const ofList = (type, text) => rowsHandled(() => store.list(type, queryOf(type, text)))

  test.each([
    ['tasks', 'contains(labels.tasks.name,nope)'],
    ['tasks', 'contains(labels.tasks.labels.name,nope)'],
    ['tasks', 'contains(project.tasks.name,nope)'],
    ['tasks', 'ends_with(project.members.name,3000)'],
    ['tasks', 'not(contains(project.tasks.labels.name,nope))'],
    ['tasks', 'or(eq(id,0),has(project,and(contains(name,o),contains(tasks.name,nope))))'],
    ['notes', 'ends_with(task.notes.name,3000)'],
    ['tasks', 'contains(notes.name,e)'],
    ['tasks', 'not(contains(notes.name,e))'],
    ['tasks', 'or(eq(id,0),contains(notes.name,e))'],
    ['labels', 'or(eq(id,0),has(tasks,and(contains(notes.name,e),contains(labels.name,nope))))'],
    ['projects', 'or(eq(id,0),has(tasks,and(contains(name,k),contains(notes.name,nope))))'],
    ['projects', 'has(tasks,and(ieq(name,nope),contains(labels.tasks.name,k)))'],
    ['notes', 'and(ends_with(name,9),contains(task.project.tasks.name,k))'],
  ])('%s with %s costs the sum of its tables, not their product', async (type, filter) => {
    for (const page of ['', '&page[size]=1&page[total]=false'])
      expect(await ofList(type, `filter=${filter}${page}`)).toBeLessThan(40 * TASKS)
  })

  // Which way a planner bets depends on the size of the tables, so this holds the form and not the count.
  test.runIf(kind === 'postgres')('where a set tests every row, no join is left to run for each', async () => {
    const filter = 'has(project,has(tasks,or(icontains(labels.name,label 20),ends_with(name,3))))'
    log = []
    const { total } = await store.list('tasks', queryOf('tasks', `filter=${filter}`))
    expect(log.filter((query) => query.sql.includes('exists (select 1 from "task_labels"'))).toEqual([])
    const { rows } = await sql`select count(*)::int as count from tasks where project_id in
      (select project_id from tasks where id % 20 in (19, 12) or name like '%3')`.execute(db)
    expect(total).toBe(rows[0].count)
  })

  test.runIf(kind === 'postgres')('a look at a to-many that reads a further table is worked out once', async () => {
    log = []
    const { total } = await store.list('projects', queryOf('projects', 'filter=ends_with(tasks.notes.name,999)'))
    expect(log.filter((query) => query.sql.includes('exists (select 1 from "tasks"'))).toEqual([])
    expect(total).toBe(3)
  })

  test('a page does not search a set anew for each row, where its first rows are not in the set', async () => {
    const query = 'filter=eq(labels.tasks.labels,1)&sort=-project.name&page[size]=1&page[total]=false'
    expect(await ofList('tasks', query)).toBeLessThan(40 * TASKS)
    // Which way a planner bets depends on the size of the tables, so this holds the form too.
    if (kind === 'postgres') expect(log.some(({ sql }) => sql.endsWith('limit (select 2)'))).toBe(true)
  })

  test.runIf(kind === 'postgres')('the joins of one set do not keep those of the next from being joins', async () => {
    const part = (text) => `has(notes,has(task,has(project,contains(name,${text}))))`
    log = []
    await store.list('tasks', queryOf('tasks', `filter=and(${times(5, part)})&page[total]=false`))
    const { sql: text } = log.findLast((query) => query.sql.startsWith('select'))
    expect(text.match(/exists \(/g)).toHaveLength(10)
    // Only the five sets are fenced.
    expect(text.match(/\) is true/g)).toHaveLength(5)
  })

  test('a sort through a to-one stays a quick join beside sets under an or', async () => {
    const filter = 'or(contains(name,7),has(task,and(contains(name,k),contains(project.tasks.name,1))))'
    const query = queryOf('notes', `filter=${filter}&sort=task.name&page[cursor]=`)
    expect(await rowsHandled(() => store.list('notes', query))).toBeLessThan(40 * TASKS)
  })

  test('conditions under an or that take the same hops take them once', async () => {
    const of = (count) => `filter=or(${times(count, (index) => `contains(labels.tasks.name,q${index})`)})`
    log = []
    await store.list('tasks', queryOf('tasks', `${of(30)}&page[total]=false`))
    expect(log.flatMap((query) => query.sql.match(/"task_labels"/g) ?? [])).toHaveLength(2)
  })

  test('and they match the rows that any of them matches', async () => {
    const ids = async (filter) =>
      (await store.list('tasks', { filter: queryOf('tasks', `filter=${filter}`).filter })).records.map(({ id }) => id)
    const parts = [
      'ends_with(notes.name,77)',
      'has(notes,and(contains(name,12),contains(name,5)))',
      'eq(project.name,project 9)',
      'has(project,and(lt(id,30),ends_with(tasks.name,1)))',
      'eq(id,4)',
    ]
    const each = await Promise.all(parts.map(ids))
    expect(each.every((found) => found.length > 0)).toBe(true)
    const any = [...new Set(each.flat())].sort((a, b) => a - b)
    expect(await ids(`or(${parts})`)).toEqual(any)
    expect(await ids(`not(or(${parts}))`)).toHaveLength(TASKS - any.length)
    expect(await ids('or(exists(notes),contains(notes.name,nope))')).toHaveLength(TASKS)
  })

  test.each([
    ['the members of a hub', 2, 'eq(project.members,7)'],
    ['either of two members', 2, 'or(eq(project.members,0),eq(project.members,2999))'],
    ['a field with no index', 3, 'contains(project.members.name,user)'],
    ['the same, under an or', 3, 'or(eq(name,none),contains(project.tasks.name,task))'],
  ])('a rule on %s reads a few rows for a lookup by id', async (_, id, rule) => {
    const { filter } = queryOf('tasks', `filter=${rule}`)
    const read = async () => expect(await store.find('tasks', [id], { filter })).toHaveLength(1)
    expect(await rowsHandled(read)).toBeLessThan(100)
  })

  test('a first page stops early where many rows match', async () => {
    expect(await ofList('tasks', 'filter[labels]=1&page[size]=5&page[cursor]=')).toBeLessThan(TASKS / 5)
  })

  test('a selective filter past a shared parent uses its index', async () => {
    const cost = await ofList('tasks', 'filter[project.tasks.name]=task 5&page[total]=false')
    // SQLite never starts from a subquery, so it still looks at each task once.
    expect(cost).toBeLessThan(kind === 'postgres' ? 200 : 5 * TASKS)
  })
})

describe.skipIf(!hasPostgres)("PostgreSQL's compiler, which ignores timeouts", () => {
  async function open(jit) {
    const log: string[] = []
    const db = connect(
      await freshDatabase(),
      { log: ({ query }) => void log.push(query.sql) },
      { options: `-c jit=${jit} -c max_parallel_workers_per_gather=${jit === 'on' ? 2 : 0}`, max: 1 },
    )
    await script(db, TABLES)
    const store = sqlStore(schema, db, mappingOn('postgres'), { deletes: 'schema' })
    await store.check()
    /** The setting under which the statement ran, and how many were sent. */
    return async (text) => {
      log.length = 0
      return [(await store.list('tasks', queryOf('tasks', text))).records[0].jit, log.length]
    }
  }
  const wide = `filter=or(${times(30, (index) => `contains(labels.tasks.name,${index})`)})`
  const underOr = 'filter=or(eq(id,1),eq(labels,1))'

  test('is off for a wide filter, and for a count with a subquery under an or, and for nothing else', async () => {
    const read = await open('on')
    expect(await read(wide)).toEqual(['off', 4])
    expect(await read(underOr)).toEqual(['off', 4])
    expect(await read(`${underOr}&page[cursor]=`)).toEqual(['on', 1])
    expect(await read('filter[labels]=1')).toEqual(['on', 1])
  })

  test('is off for a page under an or that cannot stop early', async () => {
    const read = await open('on')
    expect(await read(`${underOr}&page[cursor]=&sort=-name`)).toEqual(['on', 1])
    expect(await read(`${underOr}&page[cursor]=&sort=project.name`)).toEqual(['off', 4])
    expect(await read('filter=or(gt(id,0),eq(labels,1))&page[offset]=2000&page[total]=false')).toEqual(['off', 4])
  })

  test('costs no statement where it and parallel workers are off already', async () => {
    expect(await (await open('off'))(wide)).toEqual(['off', 1])
  })
})
