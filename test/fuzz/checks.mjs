import assert from 'node:assert/strict'
import { JsonApiError, MEDIA_TYPE, serializeErrors, validateDocument } from 'jsonapi-kit'

function checkDocument(document, options) {
  const [finding] = validateDocument(document, options)
  assert(!finding, `The document is invalid: ${finding?.detail} (at ${finding?.source?.pointer})`)
  for (const error of document.errors ?? [])
    assert(
      error.status && error.code && error.title,
      `An error lacks a status, a code or a title: ${JSON.stringify(error)}`,
    )
}

/** Whether `work` took its input. The only other outcome allowed is a 4xx that makes a valid document. */
export async function takes(work) {
  try {
    await work()
    return true
  } catch (error) {
    if (!(error instanceof JsonApiError) || error.status >= 500) throw error
    checkDocument(serializeErrors(error))
    return false
  }
}

/** Checks what must hold for every reply of the blog, and gives its document. */
export function checkReply({ method, url, headers: sent }, { status, headers, body }) {
  assert(status < 500, `The status is ${status}.`)
  if (status === 204 || status === 304 || method === 'HEAD') {
    assert(!body, 'The reply has a body.')
    return undefined
  }
  assert(
    headers['content-type']?.startsWith(MEDIA_TYPE),
    `A ${status} has the type ${headers['content-type']}: ${body}`,
  )
  const document = JSON.parse(body)
  checkDocument(document, { fullLinkage: !url.includes('fields') })
  assert.equal('errors' in document, status >= 400, 'The status and the document disagree.')
  for (const { attributes } of [document.data ?? [], document.included ?? []].flat()) {
    assert(sent.authorization === 'Bearer admin' || attributes?.email === undefined, 'An email address got out.')
    assert(sent.authorization || attributes?.status !== 'draft', 'A guest got a draft.')
  }
  return document
}
