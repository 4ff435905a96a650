import { badRequest, type Filter, ok, parseQuery, where } from 'jsonapi-kit'
import { store } from '../database.js'
import type { Mux } from '../mux.js'
import { schema } from '../schema.js'

const project = where(schema, 'projects')
const issue = where(schema, 'issues')
const comment = where(schema, 'comments')

/** The 20 newest rows that meet the caller's read rule and the conditions, each with its type. */
async function newest<T extends 'projects' | 'issues' | 'comments'>(type: T, ...filters: (Filter | undefined)[]) {
  const { sort, page } = parseQuery(schema, type, 'sort=-id&page[size]=20&page[total]=false')
  const filter = where(schema, type).and(...filters.filter((one) => one !== undefined))
  const { records } = await store.list(type, { filter, sort, page })
  return records.map((record) => ({ ...record, type }))
}

export const withSearch = <Api extends Mux>(api: Api) =>
  api.action(
    'organizations',
    'search',
    {
      on: 'resource',
      method: 'GET',
      returns: ['projects', 'issues', 'comments'],
      description: 'Finds the projects, issues and comments that hold the parameter searchText.',
    },
    async ({ id, parameter, readable }) => {
      const text = parameter('searchText')
      if (!text) return badRequest('Give the text to look for.', { parameter: 'searchText' })
      const projects = await newest(
        'projects',
        readable('projects'),
        project.eq('organization', id),
        project.icontains('name', text),
      )
      const issues = await newest(
        'issues',
        readable('issues'),
        issue.eq('project.organization', id),
        issue.or(issue.icontains('title', text), issue.icontains('body', text)),
      )
      const comments = await newest(
        'comments',
        readable('comments'),
        comment.eq('issue.project.organization', id),
        comment.icontains('body', text),
      )
      return ok([...projects, ...issues, ...comments], { authorized: true })
    },
  )
