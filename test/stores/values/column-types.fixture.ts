import { attribute } from 'jsonapi-kit'
import { z } from 'zod'
import { isMariadb } from '../../support/mysql.js'

/** The ways to declare an attribute. */
export const DECLARATIONS = {
  text: z.string().nullable(),
  number: z.number().nullable(),
  bigint: z.bigint().nullable(),
  boolean: z.boolean().nullable(),
  date: z.date().nullable(),
  json: z.json(),
  decimal: attribute(z.string().nullable(), { format: 'decimal' }),
  day: attribute(z.string().nullable(), { format: 'day' }),
  bytes: attribute(z.string().nullable(), { format: 'bytes' }),
}

export interface ColumnType {
  readonly sql: string
  /** The declarations that it is served with. */
  readonly as: readonly (keyof typeof DECLARATIONS)[]
  /** Literals, no two of which the database holds equal if it can be a key. */
  readonly values: readonly string[]
  /** The kinds of id that it can hold as the one column of a key. With none, it can only be a part of one. */
  readonly ids?: readonly ('string' | 'number' | 'bigint' | 'uuid')[]
  /** What direct SQL sorts by, with `?` for the column. `false` says that the values are listed in their order. */
  readonly order?: string | false
  /** Its values are of several storage classes, so a text may stand for values at two places in its order. */
  readonly mixed?: boolean
}

const type = (sql: string, as: string, values: string[], more: Partial<ColumnType> = {}): ColumnType => ({
  sql,
  as: as.split(' ') as ColumnType['as'],
  values,
  ...more,
})
const texts = (...values: string[]) => values.map((value) => `'${value.replaceAll("'", "''")}'`)

const WORDS = texts('a', 'B', 'a,b', 'a_b~2C', "it's 100%", '🌳/é?', ' 7 ', '007')
const UUIDS = texts(...['0a', '1b', 'ff', '80'].map((start) => `${start}000000-0000-4000-8000-00000000000e`))
const WIDE = ['-9223372036854775808', '9007199254740992', '9007199254740993', '0', '9223372036854775807', '-1']
const INSTANTS = [
  '2024-03-10 02:30:00.123456',
  '2024-03-10 02:30:00.123001',
  '2024-03-10 02:30:00.124',
  '1883-11-18 11:59:59.9999',
]
const ODD_DAYS = ['infinity', '-infinity', '0044-03-15 BC', '12345-01-01']
const JSONS = texts('{"b": 1, "a": [9007199254740993, 1.10]}', 'null', '"x"', '1e400', '[]', '0.12345678901234567890')
const asText = { order: '?::text' }
const key = (...ids: NonNullable<ColumnType['ids']>) => ({ ids })

const POSTGRES_SETUP = `
  create type mood as enum ('sad', 'glad', 'a,b');
  create type pair as (day date, size float8);
  create domain code as varchar(8);
  create domain short_code as code check (value <> 'no');
  create collation caseless (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
  create extension citext;
  create extension hstore`

const POSTGRES = [
  type('smallint', 'number text boolean decimal', ['-32768', '0', '2', '1', '32767'], { ...key('number', 'string') }),
  type('integer', 'number bigint json', ['-2147483648', '9', '10', '2147483647'], key('number')),
  type('bigint', 'number bigint text decimal', WIDE, key('bigint', 'string')),
  type('numeric(10,2)', 'number text decimal', ['9.5', '100', '20', '-0.01', "'NaN'", '0'], key('string')),
  type(
    'numeric',
    'number text decimal',
    ['1.0000000000000000000001', '1.0000000000000000000002', '1e40', "'Infinity'", "'-Infinity'", '1e-400', '-12.50'],
    key('string'),
  ),
  type('numeric(30,0)', 'bigint', ['123456789012345678901234567890', '-5', '40'], key('bigint')),
  type('real', 'number text decimal', ['0.1', '16777216', '1e-45', "'Infinity'", "'NaN'", '-3.4028235e38']),
  type(
    'double precision',
    'number text decimal json',
    ['1/3::float8', '0.1::float8 + 0.2', '0.3', '5e-324', "'-Infinity'", '1e300'],
    key('string'),
  ),
  type('money', 'number text decimal', texts('9.50', '100', '-1234567.89')),
  type('boolean', 'boolean text json', ['true', 'false'], key()),
  type('text', 'text', [...WORDS, "''"]),
  type('text', 'text', WORDS, key('string')),
  type('text', 'decimal number', texts('-100', '-9.5', '0.00', '9.5', '20', '100.0'), { order: false }),
  type('text', 'date', texts('2024-01-01T00:00:00.000Z', '2024-01-01T00:00:00.001Z', '2024-02-01T10:00:00.123Z')),
  type('text', 'json', [...JSONS, "'not json'"]),
  type('text', 'bytes', texts('AA==', 'aGk=', '+/8=', '/w=='), { order: false }),
  type('text', 'boolean', texts('false', 'true')),
  type('short_code', 'text', texts('a ', 'abcdefgh', 'B'), key('string')),
  type('char(4)', 'text', texts('a', 'ab ', 'B'), key('string')),
  type('citext', 'text', texts('a', 'B', 'c', 'É'), key('string')),
  type('text collate caseless', 'text', texts('a', 'B', 'c', 'É'), key('string')),
  type('name', 'text', texts('b', 'A'), key('string')),
  type('"char"', 'text', texts('b', 'A')),
  type('mood', 'text', texts('glad', 'sad', 'a,b'), key('string')),
  type('uuid', 'text', UUIDS, key('uuid', 'string')),
  type('bytea', 'bytes text', texts('\\x00ff', '\\xfbff', '\\x5c27', '\\x00', `\\x${'ab'.repeat(70)}`), key('string')),
  type(
    'bytea',
    'bytes',
    UUIDS.map((text) => `uuid_send(${text})`),
    key('uuid'),
  ),
  type('date', 'day date text', texts('2024-02-29', '0001-01-01', '1999-12-31', ...ODD_DAYS), key('string')),
  type('timestamp', 'date text day', texts(...INSTANTS, ...ODD_DAYS), key('string')),
  type(
    'timestamptz',
    'date text json',
    texts(...[...INSTANTS, '12345-01-01'].map((text) => `${text}Z`), '0044-03-15Z BC', 'infinity', '-infinity'),
    key('string'),
  ),
  type('time', 'text', texts('24:00', '09:30:00.000001', '00:00'), key('string')),
  type('timetz', 'text', texts('10:00+05:45', '09:00+00', '23:00-08')),
  type(
    'interval',
    'text json',
    ["interval '-1 day' + interval '2 hours'", "interval '1 mon'", "interval '9 days'", "interval '0.000001 s'"],
    key('string'),
  ),
  type('inet', 'text', texts('10.0.0.10', '10.0.0.9', '::1', '192.0.2.0/24'), key('string')),
  type('cidr', 'text', texts('10.0.0.0/8', '9.0.0.0/8')),
  type('macaddr', 'text', texts('08-00-2B-01-02-03', '08:00:2b:01:02:0a')),
  type('macaddr8', 'text', texts('08:00:2b:01:02:03:04:05', '08:00:2b:01:02:03')),
  type('bit(3)', 'text', texts('101', '001'), key('string')),
  type('varbit', 'text', texts('1', '0011', '10')),
  type('oid', 'text', ['4294967295', '9', '10']),
  type('pg_lsn', 'text', texts('10/0', '9/FF')),
  type('tsvector', 'text', texts('b:1 a:2', 'c')),
  type('tsquery', 'text', texts('a & b', 'c')),
  type('int4range', 'text', texts('[10,20]', '(8,9]', 'empty'), key()),
  type('numrange', 'text', texts('[1.50,2)', '(,1)')),
  type('daterange', 'text', texts('[2024-01-02,2024-03-01)', '(,2024-01-01)')),
  type('tsrange', 'text', texts('[2024-01-02 10:00:00.000001,infinity)', '(,2024-01-01)')),
  type('tstzrange', 'text json', texts('[2024-01-02 10:00Z,2024-03-01Z)', '(,2024-01-01Z)')),
  type('int8multirange', 'text', texts('{[1,2),[10,20)}', '{[9,10)}', '{}')),
  type('tstzmultirange', 'text', texts('{[2024-01-02 10:00Z,)}', '{}')),
  type('jsonb', 'json text', JSONS),
  type('json', 'json text', [...JSONS, `'{"a": 1,  "a": 2}'`], asText),
  type('jsonpath', 'text', texts('$.b', '$.a[0]'), asText),
  type('xml', 'text', texts('<b/>', '<a>1</a>'), asText),
  type('point', 'text json', ['point(1/3::float8, 2)', 'point(0.1, 0)'], asText),
  ...['line', 'lseg', 'box', 'path', 'polygon'].map((sql) =>
    type(sql, 'text', texts('((0,0),(1,2))', '((0,0),(3,1))'), asText),
  ),
  type('circle', 'text', texts('<(0,0),1.5>', '<(1,0),1>'), asText),
  type('hstore', 'text json', texts('a=>1, "b c"=>NULL', 'z=>"\\""')),
  type('pair', 'json text', ["row('2024-01-02', 1/3::float8)", 'row(null, 1)'], asText),
  type('text[]', 'json text', texts('{a,"b,c",NULL}', '{}', '{{a},{b}}', '[0:0]={x}')),
  type('bigint[]', 'json text', texts('{9007199254740993}', '{10}', '{9}')),
  type('numeric(5,2)[]', 'json', texts('{1.50}', '{NaN}')),
  type('timestamptz[]', 'json text', texts('{2024-03-10 02:30:00.123456Z}', '{infinity}')),
  type('mood[]', 'json text', texts('{glad}', '{sad,glad}')),
  type('jsonb[]', 'json', [`array['{"a": 1}'::jsonb, '2']`, "'{}'"]),
]

const BLOBS = ["x'00ff'", "x'fbff'", "x'00'", "x'c328'"]
const inOrder = { order: false } as const

const SQLITE = [
  type('integer', 'number text boolean decimal', ['-5', '0', '2', '1', '10'], key('number', 'string')),
  type('bigint', 'number bigint text decimal', WIDE, key('bigint', 'string')),
  type('int', 'number text json', ['1', '1.5', "''", "'n/a'", "x'00'"], { mixed: true }),
  type('real', 'number text decimal', ['0.1 + 0.2', '0.3', '1.0/3', '5e-324', '9e999', '-9e999', '100'], key()),
  type('numeric(10,2)', 'number text decimal', ['9.5', '100', '20', '-0.01', '0.125'], key('string')),
  type('boolean', 'boolean', ['0', '1']),
  type('boolean', 'boolean', ["'f'", "'t'"]),
  type('text', 'text', [...WORDS, "''", "x'ff'"], { mixed: true }),
  type('varchar(3)', 'text', WORDS, key('string')),
  type('text collate nocase', 'text', texts('a', 'B', 'c', 'É'), key('string')),
  type('text collate rtrim', 'text', texts('a ', 'B', 'c'), key('string')),
  type(
    'text',
    'decimal',
    texts('-100', '-9.55', '-9.5', '0.00', '9.5', '12345678901234567890.1', '12345678901234567890.2'),
    inOrder,
  ),
  type('text', 'number', texts('-100', '9.50', '20', '100'), inOrder),
  type('text', 'bigint', texts('-100', '9', '20', '123456789012345678901234567890'), inOrder),
  type('uuid', 'text', UUIDS, key('uuid')),
  type('string', 'text', ["'a'", '7', '1.5', "'0x10'"], key('string')),
  type('', 'text json', ['10', '9', "'a'", "'8'", '2.5'], { ...key('string'), mixed: true }),
  type('', 'number', ['10', '9', '2.5']),
  type('blob', 'bytes text', BLOBS, key('string')),
  type(
    'blob',
    'bytes',
    UUIDS.map((text) => `x${text.replaceAll('-', '')}`),
    key('uuid'),
  ),
  type('text', 'bytes', texts('AA==', 'aGk=', '+/8=', '/w=='), inOrder),
  type('json', 'json', [...JSONS, "'not json'"]),
  type('text', 'json', JSONS),
  type('date', 'day date text', texts('0000-01-01', '1999-12-31', '2024-02-29'), key('string')),
  type(
    'datetime',
    'date day text',
    texts('1999-12-31 23:59:59', '2024-03-10 02:30:00', '2024-03-10 02:30:00.5'),
    key(),
  ),
  type('text', 'date', texts(...INSTANTS.map((text) => `${text.padEnd(26, '0').replace(' ', 'T')}Z`))),
  type('datetime', 'date', texts('2024-03-10 02:30:00.123 +00:00', '2024-03-10 02:30:01.000 +00:00')),
  type(
    'timestamp',
    'date day',
    [
      ...texts('2024-03-09', '2024-03-10T01:00:00+05:30', '2024-03-09 20:00:00', '2024-03-09T20:00:00.9996Z'),
      ...["'2024-03-09 20:00:01+00'", '1710021600', "'2024-03-09T15:30:00-0800'", "'2024-03-10T00:00'"],
    ],
    inOrder,
  ),
  type('integer', 'date day', ['-86400', '1710021600', '1710021601']),
  type('datetime', 'date', ['1710021600123', '1710021600124', '0']),
  type('real', 'date', ["julianday('2024-03-10 02:30:00.123')", "julianday('1900-01-01')"]),
]

const MOMENTS = ['2024-11-03 04:00:00.123456', '2024-11-03 04:00:00.123001', '2024-11-03 05:00:00.124']
const unsigned = { order: 'cast(? as unsigned)' }

const MARIADB_ONLY = [
  type('uuid', 'text', UUIDS, key('uuid', 'string')),
  type('inet4', 'text', texts('10.0.0.10', '10.0.0.9'), key('string')),
  type('inet6', 'text', texts('::1', '2001:db8::10', '2001:db8::9'), key('string')),
]

const MYSQL = [
  type('tinyint(1)', 'boolean number text', ['-128', '0', '2', '1', '127'], key('number')),
  type('smallint unsigned', 'number decimal', ['0', '9', '10', '65535'], key('number', 'string')),
  type('mediumint(6) zerofill', 'number text', ['7', '16777215', '10'], key('string')),
  type('int', 'number bigint json', ['-2147483648', '9', '10', '2147483647'], key('number')),
  type('bigint', 'number bigint text decimal', WIDE, key('bigint', 'string')),
  type('bigint unsigned', 'number bigint', ['18446744073709551615', '18446744073709551614', '0', '5'], key('bigint')),
  type('decimal(10,2)', 'number text decimal', ['9.5', '100', '20', '-0.01', '0'], key('string')),
  type('decimal(65,30)', 'number text decimal', [
    `1.${'0'.repeat(29)}1`,
    `1.${'0'.repeat(29)}2`,
    '9'.repeat(35),
    '-12.5',
  ]),
  type('decimal(30,0)', 'bigint', ['123456789012345678901234567890', '-5', '40'], key('bigint')),
  type('float', 'number text decimal', ['0.1', '16777216', '1234567', '1e-37', '-3.4e38'], key('string')),
  type('double', 'number text decimal json', ['1e0/3', '0.1e0 + 0.2e0', '0.3', '5e-324', '1e300'], key('string')),
  type('double(10,2)', 'number decimal', ['1.14', '9.5', '100', '-0.07']),
  type('float(7,2)', 'number text', ['1.14', '9.5', '12345.67']),
  type('bit(1)', 'boolean number', ['0', '1'], key()),
  type('bit(64)', 'bigint text', ['18446744073709551615', '256', '9'], key('bigint')),
  type('year', 'number text', ['1901', '2155', '0', '2001'], key('number')),
  type('varchar(20)', 'text', [...WORDS, "''", "'a '", "x'5c27'"]),
  type('varchar(20)', 'text', WORDS, key('string')),
  type('varchar(20) collate utf8mb4_general_ci', 'text', texts('a', 'B', 'c ', 'É', '🌳'), key('string')),
  type('varchar(20) collate utf8mb4_bin', 'text', texts('a ', 'A', 'é'), key('string')),
  type('varchar(20) collate utf8mb3_unicode_ci', 'text', texts('ß', 'B', '語'), key('string')),
  type('varchar(20) collate latin1_swedish_ci', 'text', texts('a', 'Z', 'ä', '€', '?'), key('string')),
  type('varchar(20) collate cp1251_general_ci', 'text', texts('Ч', 'я', 'a'), key('string')),
  type('varchar(20) collate utf16_general_ci', 'text', texts('b', 'A', '🌳'), key('string')),
  type('char(4) collate utf8mb4_general_ci', 'text', texts('a', 'ab ', 'B'), key('string')),
  type('char(36) collate ascii_general_ci', 'text', UUIDS, key('uuid')),
  type('tinytext', 'text', WORDS),
  type('longtext', 'text', texts('a', 'x'.repeat(1100), 'y')),
  type('text', 'decimal number', texts('-100', '-9.5', '0.00', '9.5', '20', '100.0'), inOrder),
  type('text', 'bigint', texts('-100', '9', '20', '123456789012345678901234567890'), inOrder),
  type('text', 'date', texts('2024-01-01T00:00:00.000Z', '2024-01-01T00:00:00.001Z', '2024-02-01T10:00:00.123Z')),
  type('mediumtext', 'json', [...JSONS, "'not json'"]),
  type('text', 'bytes', texts('AA==', 'aGk=', '+/8=', '/w=='), inOrder),
  // MySQL parses what it stores, so it has no room for the largest number, and does not sort the values as texts.
  isMariadb
    ? type('json', 'json text', JSONS)
    : type(
        'json',
        'json text',
        JSONS.filter((text) => text !== "'1e400'"),
        { order: 'cast(? as binary)' },
      ),
  type(
    "enum('sad', 'glad', 'a,b', '1', 'it''s')",
    'text json',
    texts('glad', 'sad', 'a,b', '1', "it's"),
    key('string'),
  ),
  type("enum('N', 'Y')", 'boolean', texts('N', 'Y')),
  type("set('z', 'a', 'm')", 'text json', texts('', 'a', 'z,m', 'z'), unsigned),
  ...(isMariadb ? MARIADB_ONLY : []),
  type('binary(3)', 'bytes text', BLOBS, key('string')),
  type('varbinary(80)', 'bytes text', [...BLOBS, "x'5c27'", `x'${'ab'.repeat(70)}'`], key('string')),
  type(
    'binary(16)',
    'bytes',
    UUIDS.map((text) => `x${text.replaceAll('-', '')}`),
    key('uuid'),
  ),
  type('blob', 'bytes text', [...BLOBS, "''"]),
  type('longblob', 'bytes', [...BLOBS, `x'${'ab'.repeat(1100)}'`]),
  type('geometry', 'bytes text', ['point(1, 2)', "st_geomfromtext('linestring(0 0, 1 1)', 4326)"], { order: 'hex(?)' }),
  type(
    'date',
    'day date text',
    texts('2024-02-29', '0001-01-01', '9999-12-31', '0000-00-00', '2023-02-31'),
    key('string'),
  ),
  type(
    'datetime',
    'date text',
    texts('2024-05-01', '1000-01-01 00:00:01', '2023-02-28 23:59:59', '0000-00-00', '2024-05-00'),
    key('string'),
  ),
  type('datetime(6)', 'date text day', texts(...INSTANTS, '9999-12-31 23:59:59.999999'), key('string')),
  type('timestamp', 'date text', texts('1970-01-01 00:00:01', '2038-01-19 03:14:07', '0000-00-00'), key('string')),
  type('timestamp(6)', 'date text day json', texts(...MOMENTS), key('string')),
  type('time', 'text', texts('838:59:59', '-100:00:00', '09:30:00', '24:00:00'), key('string')),
  type('time(6)', 'text', texts('09:30:00.000001', '09:30:00', '-00:00:00.5')),
]

export const COLUMN_TYPES: Record<
  string,
  { readonly setup: string; readonly types: readonly ColumnType[]; exact(column: string): string }
> = {
  postgres: { setup: POSTGRES_SETUP, types: POSTGRES, exact: (column) => `${column}::text` },
  mysql: { setup: '', types: MYSQL, exact: (column) => `convert(cast(${column} as binary) using latin1)` },
  sqlite: { setup: '', types: SQLITE, exact: (column) => `typeof(${column}) || quote(${column})` },
}
