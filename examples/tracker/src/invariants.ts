import { conflict, unprocessable, where } from 'jsonapi-kit'
import type { Mux } from './mux.js'
import { schema } from './schema.js'

const membership = where(schema, 'memberships')
const project = where(schema, 'projects')
const label = where(schema, 'labels')

/** These hooks see each row that changes, by whatever URL. They run after the write, and an error undoes it. */
export function keepInvariants(api: Mux): void {
  api.onChange('memberships', async ({ id, before, transaction }) => {
    if (before?.role !== 'admin') return
    // The store's own methods also see deleted rows.
    const filter = membership.and(
      membership.eq('organization.memberships', id),
      membership.eq('role', 'admin'),
      membership.eq('deletedAt', null),
    )
    const { records } = await transaction.list('memberships', { filter })
    if (!records.length) throw conflict('An organization needs an admin. Make someone else one first.')
  })

  // Someone who is in two organizations sees the projects and the labels of both, so the policy alone would let them mix.
  api.onChange('issues', async ({ kind, id, before, changed, transaction }) => {
    if (kind !== 'update' || !changed.has('project') || !before.project) return
    const left = typeof before.project === 'object' ? before.project.id : before.project
    const filter = project.and(project.eq('issues', id), project.eq('organization.projects', left))
    const { records } = await transaction.list('projects', { filter })
    if (!records.length) throw unprocessable('The project belongs to another organization than the issue.')
  })

  api.onChange('issues', async ({ id, changed, transaction }) => {
    if (!changed.has('labels')) return
    const filter = label.and(label.eq('issues', id), label.not(label.eq('organization.projects.issues', id)))
    const [foreign] = (await transaction.list('labels', { filter })).records
    if (foreign) throw unprocessable(`The label ${foreign.name} belongs to another organization than the issue.`)
  })
}
