import { deflateSync, gzipSync } from 'node:zlib'
import { expect, it } from 'vitest'
import { chunked, expectError } from './client.fixture.js'
import { onEveryHost } from './hosts.fixture.js'
import { magazine, newArticle } from './magazine.fixture.js'

const title = 'Żółć — Привет 你好 שלום 🙂 e\u0301 \ufeff\ufffd\u2028 "\\ \r\n '
const text = JSON.stringify(newArticle({ title }))
const bytes = Buffer.from(text)
const byteByByte = (whole: Buffer) => chunked([...whole].map((byte) => Uint8Array.of(byte)))
const escaped = text.replace(/[^ -~]/g, (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`)
const ENCODING = { header: 'Content-Encoding' }

onEveryHost('the bytes of a body', (serve) => {
  it.each([
    ['plain UTF-8', bytes],
    ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['CRLF and tabs', `\r\n${JSON.stringify(newArticle({ title }), null, '\t').replaceAll('\n', '\r\n')}\r\n`],
    ['escapes', escaped],
    ['chunks that split each character and the mark', byteByByte(Buffer.from(`\ufeff${text}`))],
    ['gzip', gzipSync(bytes), 'gzip'],
    ['gzip under its old name', gzipSync(bytes), 'X-GZIP'],
    ['gzip in chunks, with a mark', byteByByte(gzipSync(`\ufeff${text}`)), 'gzip'],
    ['gzip in two members', Buffer.concat([gzipSync(bytes.subarray(0, 50)), gzipSync(bytes.subarray(50))]), 'gzip'],
    ['deflate', deflateSync(bytes), 'deflate'],
    ['identity', bytes, 'identity'],
  ])('reads the same text from %s', async (_, body, coding = null) => {
    const answer = await serve(await magazine()).post('/articles', body, { 'content-encoding': coding })
    expect([answer.status, answer.data?.attributes.title], answer.text).toEqual([201, title])
  })

  it.each([
    ['Latin-1', Buffer.from(JSON.stringify(newArticle({ title: 'café' })), 'latin1'), 'not valid UTF-8'],
    [
      'a cut character',
      Buffer.concat([Buffer.from('{"a":"'), Buffer.from('你').subarray(0, 2), Buffer.from('"}')]),
      'not valid UTF-8',
    ],
    ['UTF-16LE', Buffer.from(text, 'utf16le'), 'UTF-16'],
    ['UTF-16LE with a mark', Buffer.from(`\ufeff${text}`, 'utf16le'), 'UTF-16'],
    ['UTF-16BE', Buffer.from(text, 'utf16le').swap16(), 'UTF-16'],
    ['UTF-16BE with a mark', Buffer.from(`\ufeff${text}`, 'utf16le').swap16(), 'UTF-16'],
    ['gzip that is not declared', gzipSync(bytes), 'Send it with Content-Encoding: gzip.'],
  ])('refuses %s, and says so', async (_, body, detail) => {
    expectError(await serve(await magazine()).post('/articles', body), 400, 'invalid_encoding', detail)
  })

  it.each([
    ['plain text', bytes],
    ['cut short', gzipSync(bytes).subarray(0, -4)],
  ])('refuses declared gzip that is %s', async (_, body) => {
    const answer = await serve(await magazine()).post('/articles', body, { 'content-encoding': 'gzip' })
    expectError(answer, 400, 'invalid_encoding', 'The body is not valid gzip.', ENCODING)
  })

  it.each(['br', 'zstd', 'gzip, gzip', 'constructor'])('answers 415 for Content-Encoding: %s', async (coding) => {
    const answer = await serve(await magazine()).post('/articles', bytes, { 'content-encoding': coding })
    expectError(answer, 415, 'unsupported_encoding', `The coding "${coding}" is not supported.`, ENCODING)
    expect(answer.headers['accept-encoding']).toBe('gzip, deflate')
  })

  it.each(['{', ' ', "{'data':{}}", '{"data":{},}', `${text}${text}`, `// note\n${text}`])(
    'refuses text that is not JSON, case %#',
    async (body) => {
      expectError(
        await serve(await magazine()).post('/articles', body),
        400,
        'invalid_json',
        /^The body is not JSON: \w/,
      )
    },
  )

  it('asks for a document where the body is missing or empty', async () => {
    const http = serve(await magazine())
    for (const body of [undefined, '', chunked([])])
      expectError(await http.post('/articles', body), 400, 'invalid_document', 'needs a JSON:API document as its body')
  })
})
