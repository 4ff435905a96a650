import { databaseOf } from './cli.fixture.js'

const quoted = (name) => `"${name.replaceAll('"', '""')}"`
export const NAMES = [
  'id',
  'type',
  '__proto__',
  'constructor',
  'toString',
  'first name',
  'first_name',
  'firstName ',
  '2fa',
  '%',
  '価格',
  'a.b',
  'x as y',
  'it\'s "so" \\',
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is a name that looks like code
  '`${b}` */ c\n\u2028d',
]

/** A table for each name, with a column for each, and a link to the table before it. */
export const awkward = (kind) =>
  databaseOf(
    kind,
    NAMES.map((name, index) => {
      const link = index ? `references ${quoted(NAMES[index - 1])}` : ''
      const columns = NAMES.map((column) => `${quoted(column)} text default '${column.replaceAll("'", "''")}'`)
      return `create table ${quoted(name)} (k serial primary key, value_of_id integer ${link}, ${columns});
        insert into ${quoted(name)} (value_of_id) values (1)`
    }).join(';'),
  )

export const COMMENT = 'Ends */ here; \'a\' \\ "b"\n// @ts-expect-error\u2028\u202e\n@ts-expect-error'
export const postgresTypes = () =>
  databaseOf(
    'postgres',
    `create type mood as enum ('sad', 'it''s fine');
    create type pair as (a integer, b text);
    create domain code as varchar(3) not null default 'x';
    create table things (
      id bigint generated always as identity primary key, mood mood default 'sad', moods mood[], code code, pair pair,
      amounts numeric[], span interval, key uuid, cost money, ratio real default 0.5, big bigint default -1, at timestamptz,
      size char(2) check (size in ('S', 'XL')), grade varchar(1) check (grade in ('a', 'b')));
    create table notes (id uuid primary key, thing_id bigint references things);
    create materialized view totals as select mood, count(*) from things group by mood;
    insert into things (moods, pair, amounts, span, cost, at, size) values ('{sad}', '(1,x)', '{1.5}', '1 day', 2, 'infinity', 'S');
    refresh materialized view totals;
    create unique index on totals (mood);
    ${['table things', 'column things.id', 'column things.span', 'column notes.thing_id']
      .map((what) => `comment on ${what} is '${COMMENT.replaceAll("'", "''")}'`)
      .join(';')}`,
  )
