import { expect, test } from 'vitest'
import { isMemberName, quote, toCase } from './names.js'

test.each([
  ['publishedAt', 'publishedAt', 'published-at', 'published_at'],
  ['published_at', 'publishedAt', 'published-at', 'published_at'],
  ['Published at', 'publishedAt', 'published-at', 'published_at'],
  ['coverURLPath', 'coverUrlPath', 'cover-url-path', 'cover_url_path'],
  ['line2Text', 'line2Text', 'line2-text', 'line2_text'],
  ['größeÄndern', 'größeÄndern', 'größe-ändern', 'größe_ändern'],
])('%s in each case', (name, ...wanted) => {
  expect(['camel', 'kebab', 'snake', undefined].map((one) => toCase(name, one))).toEqual([...wanted, name])
})

test('member names follow the specification', () => {
  expect(['a', '1', 'a b', 'a-b_c', '書名', '📚'].filter((name) => !isMemberName(name))).toEqual([])
  expect(['', '_a', 'a-', ' a', 'a.b', 'a:b', '@a', 'a[b]', 'a\n', 'a\u007f'].filter(isMemberName)).toEqual([])
})

test('quoted text is short and on one line', () => {
  expect(quote('a\r\nb')).toBe('"a\\r\\nb"')
  expect(quote('x'.repeat(1000))).toBe(`"${'x'.repeat(80)}…"`)
})
