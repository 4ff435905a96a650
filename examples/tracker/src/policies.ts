import { type Policies, where } from 'jsonapi-kit'
import type { z } from 'zod'
import { type Caller, me } from './caller.js'
import { type role, schema, type TrackerSchema } from './schema.js'

type Given = { state: Caller }

/**
 * Rules for the rows of each organization in which the caller has one of these roles. They follow relationships to the
 * membership, so the database decides anew for each operation of a batch, and a deleted membership grants nothing.
 */
function having(...roles: z.infer<typeof role>[]) {
  const organization = ({ state }: Given) =>
    where(schema, 'organizations').has('memberships', (membership) =>
      membership.and(membership.eq('user', me(state).id), membership.in('role', roles)),
    )
  const project = (given: Given) => where(schema, 'projects').has('organization', () => organization(given))
  const issue = (given: Given) => where(schema, 'issues').has('project', () => project(given))
  return {
    organization,
    project,
    issue,
    membership: (given: Given) => where(schema, 'memberships').has('organization', () => organization(given)),
    invitation: (given: Given) => where(schema, 'invitations').has('organization', () => organization(given)),
    label: (given: Given) => where(schema, 'labels').has('organization', () => organization(given)),
    comment: (given: Given) => where(schema, 'comments').has('issue', () => issue(given)),
    attachment: (given: Given) => where(schema, 'attachments').has('issue', () => issue(given)),
  }
}

const reader = having('admin', 'member', 'viewer')
const writer = having('admin', 'member')
const admin = having('admin')

const signedIn = ({ state }: Given) => Boolean(me(state))
const asAuthor = ({ state }: Given) => ({ author: me(state) })

function mayDeleteIssue(given: Given) {
  const { and, eq, or } = where(schema, 'issues')
  return or(admin.issue(given), and(writer.issue(given), eq('author', me(given.state).id)))
}

function ownComment(given: Given) {
  const { and, eq } = where(schema, 'comments')
  return and(writer.comment(given), eq('author', me(given.state).id))
}

// An issue takes its comments along, so whoever may delete it must be allowed to delete those.
function mayDeleteComment(given: Given) {
  const { has, or } = where(schema, 'comments')
  return or(
    ownComment(given),
    has('issue', () => mayDeleteIssue(given)),
  )
}

// A write with no rule is refused. So users, memberships, invitations and attachments come only from actions.
export const policies: Policies<TrackerSchema, Caller> = {
  users: {
    read: ({ state, where }) =>
      where.or(
        where.eq('id', me(state).id),
        where.has('memberships', () => reader.membership({ state })),
      ),
    update: ({ state, where }) => where.eq('id', me(state).id),
    actions: { signUp: true, signIn: true, me: signedIn },
  },
  organizations: {
    read: reader.organization,
    create: signedIn,
    update: admin.organization,
    actions: { invite: admin.organization, search: reader.organization },
  },
  memberships: {
    read: reader.membership,
    update: admin.membership,
    delete: ({ state, where }) => where.or(admin.membership({ state }), where.eq('user', me(state).id)),
    readDeleted: admin.membership,
    restore: admin.membership,
  },
  invitations: { read: admin.invitation, delete: admin.invitation, actions: { accept: signedIn } },
  projects: { read: reader.project, write: admin.project, readDeleted: admin.project, restore: admin.project },
  labels: { read: reader.label, write: writer.label },
  issues: {
    read: reader.issue,
    write: writer.issue,
    delete: mayDeleteIssue,
    readDeleted: writer.issue,
    restore: mayDeleteIssue,
    assign: asAuthor,
    actions: { attach: writer.issue },
  },
  comments: {
    read: reader.comment,
    write: ownComment,
    delete: mayDeleteComment,
    readDeleted: admin.comment,
    restore: admin.comment,
    assign: asAuthor,
  },
  attachments: { read: reader.attachment, delete: writer.attachment, actions: { content: reader.attachment } },
}
