import type { Bytes } from '../document/bytes.js'

export type Compression = 'gzip' | 'deflate'

type Zlib = Record<'createGunzip' | 'createInflate', () => { end(bytes: Uint8Array): AsyncIterable<Uint8Array> }>

function nodeZlib(): Zlib | undefined {
  try {
    return (globalThis as { process?: { getBuiltinModule?(name: string): Zlib } }).process?.getBuiltinModule?.('zlib')
  } catch {
    // An edge runtime may have a `process` whose every function throws.
    return undefined
  }
}

/**
 * The decompressed chunks. Node's own zlib is used where there is one, because a gzip file may have several members
 * and the web's `DecompressionStream` refuses all but the first.
 */
export function inflate(bytes: Uint8Array, format: Compression): AsyncIterable<Uint8Array> {
  const zlib = nodeZlib()
  if (zlib) return (format === 'gzip' ? zlib.createGunzip() : zlib.createInflate()).end(bytes)
  return new Blob([bytes as Bytes]).stream().pipeThrough(new DecompressionStream(format))
}
