import { expect, test } from 'vitest'
import { constantOf, narrowed } from './sql-text.js'

test.each([
  ["'it''s'::character varying", 'text', "it's"],
  ["'a::b'", 'text', 'a::b'],
  ["'-1'::integer", 'integer', -1],
  ['(0)::numeric', 'decimal', '0'],
  ["'f'", 'boolean', false],
  ['9007199254740993', 'bigint', 9007199254740993n],
  ["('a'::text || 'b'::text)", 'text', undefined],
  ['CURRENT_USER', 'text', undefined],
  ["nextval('a_seq'::regclass)", 'integer', undefined],
  ['1 -1', 'integer', undefined],
])('the default %s of a %s is %s', (sql, is, wanted) => expect(constantOf(sql, { is })).toBe(wanted))

const checked = (is, sql) => narrowed({ is }, [sql], (name) => name === 'a')

test.each([
  [
    "((a)::text = ANY ((ARRAY['x'::character varying, 'and'::character varying])::text[]))",
    'text',
    { is: 'enum', labels: ['x', 'and'] },
  ],
  ["[a] IN ('x')", 'text', { is: 'enum', labels: ['x'] }],
  ['(char_length(a) < 5)', 'text', { length: 4 }],
  ['((a > 0) AND (a <= 5))', 'integer', { min: 1, max: 5 }],
  ['b > 9 and "a" between -1 and 2.5 and b < 20', 'float', { min: -1, max: 2.5 }],
])('the check %s narrows its column', (sql, is, wanted) => expect(checked(is, sql)).toEqual({ is, ...wanted }))

test.each([
  'b or b and a > 0',
  'not a > 0',
  '(b > 0) = (b < 9 and a > 0 and b)',
  'coalesce(b and a > 0 and b, true)',
  'case when b and a > 0 and b then 1 end',
  'a + 1 > 0',
])('the check %s does not', (sql) => expect(checked('integer', sql)).toEqual({ is: 'integer' }))
