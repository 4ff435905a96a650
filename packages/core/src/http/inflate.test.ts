import { text } from 'node:stream/consumers'
import { deflateSync, gzipSync } from 'node:zlib'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { inflate } from './inflate.js'

afterEach(() => vi.restoreAllMocks())

describe.each([
  ['gives nothing', () => undefined],
  ['throws', () => expect.unreachable('This runtime has no modules of Node.')],
])("where asking for Node's zlib %s", (_, getBuiltinModule) => {
  it.each([
    ['gzip', gzipSync],
    ['deflate', deflateSync],
  ])('reads %s', async (format, compress) => {
    const asked = vi.spyOn(process, 'getBuiltinModule').mockImplementation(getBuiltinModule)
    expect(await text(inflate(compress('café'), format))).toBe('café')
    expect(asked).toHaveBeenCalled()
  })
})
