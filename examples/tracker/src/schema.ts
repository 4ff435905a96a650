import { attribute, defineSchema, toMany, toOne } from 'jsonapi-kit'
import { z } from 'zod'

export const role = z.enum(['admin', 'member', 'viewer'])
export const email = z.email().toLowerCase()
export const name = z.string().min(1).max(200)

const now = attribute(
  z.date().default(() => new Date()),
  { readOnly: true },
)
const deletedAt = attribute(z.date().nullable(), { readOnly: true })
const organization = toOne('organizations', { required: true, createOnly: true })
const author = toOne('users', { required: true, readOnly: true })

export const schema = defineSchema({
  users: {
    id: 'number',
    attributes: { name, email: attribute(email, { createOnly: true }) },
    relationships: { memberships: toMany('memberships', { inverse: 'user', readOnly: true }) },
  },
  organizations: {
    id: 'number',
    attributes: { name, memberCount: attribute(z.int(), { count: 'memberships' }) },
    relationships: {
      memberships: toMany('memberships', { inverse: 'organization', readOnly: true }),
      invitations: toMany('invitations', { inverse: 'organization', readOnly: true }),
      projects: toMany('projects', { inverse: 'organization', readOnly: true }),
      labels: toMany('labels', { inverse: 'organization', readOnly: true }),
    },
  },
  memberships: {
    id: 'number',
    softDelete: 'deletedAt',
    attributes: { role, deletedAt },
    relationships: { organization, user: toOne('users', { required: true, createOnly: true }) },
  },
  invitations: {
    id: 'number',
    attributes: { email, role, expiresAt: z.date() },
    relationships: { organization },
  },
  projects: {
    id: 'number',
    softDelete: 'deletedAt',
    attributes: {
      name,
      issueCount: attribute(z.int(), { count: 'issues' }),
      totalPoints: attribute(z.int(), { sum: 'issues.points', onRequest: true }),
      deletedAt,
    },
    relationships: { organization, issues: toMany('issues', { inverse: 'project' }) },
  },
  labels: {
    id: 'number',
    attributes: { name },
    relationships: { organization, issues: toMany('issues', { inverse: 'labels' }) },
  },
  issues: {
    id: 'number',
    softDelete: 'deletedAt',
    attributes: {
      title: name,
      body: z.string().default(''),
      status: z.enum(['open', 'closed']).default('open'),
      points: z.int().min(0).max(100).default(0),
      commentCount: attribute(z.int(), { count: 'comments' }),
      createdAt: now,
      updatedAt: now,
      deletedAt,
    },
    relationships: {
      project: toOne('projects', { required: true, onDelete: 'cascade' }),
      author,
      updatedBy: toOne('users', { readOnly: true }),
      labels: toMany('labels', { linkage: true }),
      comments: toMany('comments', { inverse: 'issue', readOnly: true }),
      attachments: toMany('attachments', { inverse: 'issue', readOnly: true }),
    },
  },
  comments: {
    id: 'number',
    softDelete: 'deletedAt',
    attributes: { body: z.string().min(1), createdAt: now, deletedAt },
    relationships: { issue: toOne('issues', { required: true, createOnly: true, onDelete: 'cascade' }), author },
  },
  attachments: {
    id: 'number',
    attributes: { filename: z.string(), mediaType: z.string(), size: z.int() },
    relationships: { issue: toOne('issues', { required: true, onDelete: 'cascade' }), author },
  },
})

export type TrackerSchema = typeof schema
