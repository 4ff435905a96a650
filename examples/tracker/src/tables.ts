import { sql } from 'drizzle-orm'
import type { AnySQLiteColumn } from 'drizzle-orm/sqlite-core'
import { blob, index, integer, primaryKey, sqliteTable, text, uniqueIndex } from 'drizzle-orm/sqlite-core'

// An id is never used twice, so the token of a spent invitation cannot come to stand for another.
const id = () => integer().primaryKey({ autoIncrement: true })
const time = () => integer({ mode: 'timestamp_ms' })
const role = () => text({ enum: ['admin', 'member', 'viewer'] }).notNull()
const linkTo = (table: { id: AnySQLiteColumn }, onDelete?: 'cascade') =>
  integer()
    .notNull()
    .references(() => table.id, { onDelete })

export const users = sqliteTable('users', { id: id(), name: text().notNull(), email: text().notNull().unique() })

export const organizations = sqliteTable('organizations', { id: id(), name: text().notNull() })

export const memberships = sqliteTable(
  'memberships',
  { id: id(), organizationId: linkTo(organizations), userId: linkTo(users), role: role(), deletedAt: time() },
  ({ organizationId, userId }) => [
    // Someone who has left can be invited again.
    uniqueIndex('memberships_once').on(organizationId, userId).where(sql`deleted_at is null`),
    index('memberships_by_user').on(userId),
  ],
)

export const invitations = sqliteTable(
  'invitations',
  {
    id: id(),
    organizationId: linkTo(organizations),
    email: text().notNull(),
    role: role(),
    expiresAt: time().notNull(),
  },
  ({ organizationId }) => [index('invitations_by_organization').on(organizationId)],
)

export const projects = sqliteTable(
  'projects',
  { id: id(), organizationId: linkTo(organizations), name: text().notNull(), deletedAt: time() },
  ({ organizationId }) => [index('projects_by_organization').on(organizationId)],
)

export const labels = sqliteTable(
  'labels',
  { id: id(), organizationId: linkTo(organizations), name: text().notNull() },
  // A name that was unique in the whole table would let a 409 tell one organization what another has.
  ({ organizationId, name }) => [uniqueIndex('labels_once').on(organizationId, name)],
)

export const issues = sqliteTable(
  'issues',
  {
    id: id(),
    projectId: linkTo(projects, 'cascade'),
    authorId: linkTo(users),
    updatedById: integer().references(() => users.id),
    title: text().notNull(),
    body: text().notNull(),
    status: text({ enum: ['open', 'closed'] }).notNull(),
    points: integer().notNull(),
    createdAt: time().notNull(),
    updatedAt: time().notNull(),
    deletedAt: time(),
  },
  ({ projectId }) => [index('issues_by_project').on(projectId)],
)

export const issueLabels = sqliteTable(
  'issue_labels',
  { issueId: linkTo(issues, 'cascade'), labelId: linkTo(labels, 'cascade') },
  ({ issueId, labelId }) => [primaryKey({ columns: [issueId, labelId] }), index('issue_labels_by_label').on(labelId)],
)

export const comments = sqliteTable(
  'comments',
  {
    id: id(),
    issueId: linkTo(issues, 'cascade'),
    authorId: linkTo(users),
    body: text().notNull(),
    createdAt: time().notNull(),
    deletedAt: time(),
  },
  ({ issueId }) => [index('comments_by_issue').on(issueId)],
)

export const attachments = sqliteTable(
  'attachments',
  {
    id: id(),
    issueId: linkTo(issues, 'cascade'),
    authorId: linkTo(users),
    filename: text().notNull(),
    mediaType: text().notNull(),
    size: integer().notNull(),
  },
  ({ issueId }) => [index('attachments_by_issue').on(issueId)],
)

// The schema has no type for these three, so no request can read them.

export const passwords = sqliteTable('passwords', {
  userId: linkTo(users, 'cascade').primaryKey(),
  salt: text().notNull(),
  hash: text().notNull(),
})

export const files = sqliteTable('files', {
  attachmentId: linkTo(attachments, 'cascade').primaryKey(),
  bytes: blob({ mode: 'buffer' }).notNull(),
})

export const outbox = sqliteTable('outbox', { id: id(), body: text().notNull() })
