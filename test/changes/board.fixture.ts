import { attribute, defineSchema, memoryStore, ResourceMux, toMany, toOne } from 'jsonapi-kit'
import { z } from 'zod'
import { clientOf } from '../policies/serve.fixture.js'
import { ALL_DATABASES, serveTables } from '../policies/tables.fixture.js'

export const STORES = ['memory', ...ALL_DATABASES]
export const BACKENDS = [...STORES, 'own handlers']

const stamp = attribute(z.date().nullable(), { readOnly: true })

/** With `soft`, all but the people and the files keep their deleted rows. Labels do so by a flag. */
export function boardTypes(soft: boolean) {
  const dated = (attributes) =>
    soft ? { softDelete: 'deletedAt', attributes: { ...attributes, deletedAt: stamp } } : { attributes }
  return {
    people: { id: 'number', attributes: { name: z.string() } },
    projects: {
      id: 'number',
      ...dated({ name: z.string() }),
      relationships: {
        issues: toMany('issues', { inverse: 'project', replace: true }),
        memberships: toMany('memberships', { inverse: 'project' }),
        pinned: toMany(['comments', 'files'], { ordered: true }),
      },
    },
    memberships: {
      id: 'number',
      ...dated({}),
      relationships: { project: toOne('projects', { required: true }), person: toOne('people', { required: true }) },
    },
    issues: {
      id: 'number',
      ...dated({
        title: z.string(),
        pin: attribute(z.string().optional(), { writeOnly: true }),
        updatedAt: attribute(z.date().nullable().default(null), { readOnly: true }),
      }),
      relationships: {
        project: toOne('projects', { onDelete: 'cascade' }),
        duplicateOf: toOne('issues'),
        duplicates: toMany('issues', { inverse: 'duplicateOf' }),
        files: toMany('files', { inverse: 'issue' }),
        updatedBy: toOne('people', { readOnly: true }),
        labels: toMany('labels', { linkage: true }),
        comments: toMany('comments', { inverse: 'issue' }),
      },
    },
    comments: {
      id: 'number',
      ...dated({ body: z.string() }),
      relationships: {
        issue: toOne('issues', { required: true, onDelete: 'cascade' }),
        pinnedIn: toOne('projects', { inverse: 'pinned' }),
      },
    },
    files: {
      id: 'number',
      attributes: { name: z.string() },
      relationships: { issue: toOne('issues', { required: true, onDelete: 'cascade' }) },
    },
    labels: {
      id: 'number',
      ...(soft && { softDelete: 'retired' }),
      attributes: { name: z.string(), ...(soft && { retired: attribute(z.boolean(), { readOnly: true }) }) },
      relationships: { issues: toMany('issues', { inverse: 'labels' }) },
    },
  }
}

/** The stamp of comments holds only whole seconds, where the database has such a type. */
export function boardTables(name: string) {
  const time = (digits) => ({ PostgreSQL: `timestamptz(${digits})`, MariaDB: `datetime(${digits})` })[name] ?? 'text'
  return `create table people (id KEY, name text);
    create table projects (id KEY, name text, deleted_at ${time(3)});
    create table memberships (id KEY, project_id integer not null, person_id integer not null, deleted_at ${time(3)});
    create table issues (id KEY, title text, pin text, updated_at ${time(3)}, deleted_at ${time(3)}, project_id integer,
      duplicate_of_id integer, updated_by_id integer);
    create table comments (id KEY, body text, issue_id integer not null, deleted_at ${time(0)});
    create table files (id KEY, name text, issue_id integer not null);
    create table labels (id KEY, name varchar(20) unique, retired boolean);
    create table issue_labels (issue_id integer, label_id integer);
    create table pins (project_id integer, item_type text, item_id integer, position integer)`
}

export const boardMapping = {
  issues: { relationships: { labels: { table: 'issue_labels', parentColumn: 'issue_id', column: 'label_id' } } },
  projects: {
    relationships: {
      pinned: { table: 'pins', parentColumn: 'project_id', column: 'item_id', typeColumn: 'item_type' },
    },
  },
}

const to = (type, id) => ({ type, id })

/** Two projects. Person 1 is a member of the first, which has issues 1 and 2, and person 2 of the second, which has issue 3. */
export async function fillBoard(store) {
  const label = store.schema.type('labels').softDelete ? { retired: false } : {}
  const issue = (id, project, labels) => ({
    id,
    title: `issue ${id}`,
    updatedAt: null,
    project: to('projects', project),
    labels: labels.map((one) => to('labels', one)),
  })
  const rows = {
    people: [1, 2].map((id) => ({ id, name: `person ${id}` })),
    projects: [1, 2].map((id) => ({ id, name: `project ${id}` })),
    memberships: [1, 2].map((id) => ({ id, project: to('projects', id), person: to('people', id) })),
    labels: [1, 2].map((id) => ({ id, name: `label ${id}`, ...label })),
    issues: [issue(1, 1, [1]), { ...issue(2, 1, [1, 2]), duplicateOf: to('issues', 1) }, issue(3, 2, [])],
    comments: [1, 2].map((id) => ({ id, body: `comment ${id}`, issue: to('issues', 1) })),
    files: [{ id: 1, name: 'file 1', issue: to('issues', 1) }],
  }
  await store.transaction(async (inner) => {
    for (const [type, records] of Object.entries(rows)) for (const record of records) await inner.create(type, record)
    await inner.link('projects', 1, 'pinned', 'add', [to('comments', 1)])
  })
}

export async function serveBoard(name: string, { soft = false, ...options } = {}) {
  const app =
    name === 'own handlers'
      ? serveOwn(memoryStore(defineSchema(boardTypes(soft))), options)
      : await serveTables(name, boardTables(name), boardTypes(soft), { mapping: boardMapping, ...options })
  await fillBoard(app.store)
  return { ...app, ada: app.as(1), bob: app.as(2), row: async (type, id) => (await app.store.find(type, [id]))[0] }
}

/** Collects a line for each change, such as `update issues/1 title`. Calling the result takes them, sorted. */
export function listen(api, ...type) {
  const lines: string[] = []
  api.onChange(...type, ({ kind, type, id, changed }) => {
    lines.push([kind, `${type}/${id}`, ...(kind === 'update' ? [[...changed].sort()] : [])].join(' '))
  })
  return () => lines.splice(0).sort()
}

/** Handlers that the mux does not know as a store's. They keep their rows in one, through the request's transaction. */
function serveOwn(store, options) {
  const at = ({ transaction }) => transaction?.own ?? store
  const answer = (data) => (data ? { status: 200, data } : { status: 404, errors: [{ status: '404' }] })
  const writer = (type, name, change) => async (context) => {
    await at(context).link(type.name, context.id, name, change, [context.input ?? []].flat())
    return { status: 204 }
  }
  const relationship = (type, { name, many }) => ({
    load: async (context) =>
      (await at(context).load(type.name, context.parents, name)).map((list) => (many ? list : (list[0] ?? null))),
    ...(name !== 'updatedBy' && { update: writer(type, name, 'replace') }),
    ...(many && { add: writer(type, name, 'add'), remove: writer(type, name, 'remove') }),
    async get(context) {
      if (!(await at(context).find(type.name, [context.id])).length) return answer(undefined)
      const [list] = await at(context).load(type.name, [{ id: context.id }], name)
      return { status: 200, data: many ? list : (list[0] ?? null) }
    },
  })
  const handler = (type) => ({
    list: async (context) => answer((await at(context).list(type.name)).records),
    get: async (context) => answer((await at(context).find(type.name, [context.id]))[0]),
    find: (context) => at(context).find(type.name, context.ids),
    create: async (context) => ({ status: 201, data: await at(context).create(type.name, context.input) }),
    update: async (context) => answer(await at(context).update(type.name, context.id, context.input)),
    ...(!type.softDelete && {
      delete: async (context) => ((await at(context).delete(type.name, context.id)) ? { status: 204 } : answer(null)),
    }),
    relationships: Object.fromEntries(type.relationships.map((one) => [one.name, relationship(type, one)])),
  })
  const failures: unknown[] = []
  const api = new ResourceMux(store.schema, {
    state: ({ headers }) => Number(headers['x-caller']),
    transaction: (work) => store.transaction((own) => work({ own })),
    operations: true,
    onError: (error) => failures.push(error),
    ...options,
  })
  for (const type of store.schema.types.values()) api.handle(type.name, handler(type))
  return { api, store, failures, as: (caller) => clientOf(api, caller) }
}
