import { eq } from 'drizzle-orm'
import { created, download, notFound } from 'jsonapi-kit'
import { z } from 'zod'
import { me } from '../caller.js'
import { db, store } from '../database.js'
import type { Mux } from '../mux.js'
import { files } from '../tables.js'

export const withAttachments = <Api extends Mux>(api: Api) =>
  api
    .action(
      'issues',
      'attach',
      {
        on: 'resource',
        accepts: ['multipart/form-data'],
        // Every other route keeps the limit of 1 MiB.
        bodyBytes: 10_000_000,
        input: z.object({ file: z.file().min(1) }),
        returns: 'attachments',
        description: 'Attaches a file to the issue.',
      },
      async ({ id, input: { file }, state, transaction }) => {
        const attachment = await transaction.create('attachments', {
          filename: file.name,
          mediaType: file.type || 'application/octet-stream',
          size: file.size,
          issue: { type: 'issues', id },
          author: me(state),
        })
        const bytes = Buffer.from(await file.arrayBuffer())
        await transaction.db.insert(files).values({ attachmentId: attachment.id, bytes })
        return created(attachment)
      },
    )
    .action(
      'attachments',
      'content',
      { on: 'resource', method: 'GET', produces: ['application/octet-stream'], description: 'Downloads the file.' },
      async ({ id }) => {
        const [attachment] = await store.find('attachments', [id])
        const [file] = await db.select().from(files).where(eq(files.attachmentId, id))
        if (!attachment || !file) return notFound()
        // The uploader chose the media type. Served under it, a page or a script could run in this origin.
        return download(file.bytes, 'application/octet-stream', { filename: attachment.filename })
      },
    )
