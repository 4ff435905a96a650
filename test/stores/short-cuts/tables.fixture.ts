import { attribute, forbidden, toOne } from 'jsonapi-kit'
import { sql } from 'kysely'
import { z } from 'zod'
import { ROLE } from './twins.fixture.js'

/** Tables of `items` and `owners` on which a short cut might go wrong. */
export interface Tables {
  /** The name that the policy refuses, where the column cannot hold the usual one. */
  forbiddenName?: string
  readonly name: string
  /** Only this database can have them. */
  readonly on?: 'postgres' | 'sqlite'
  readonly ddl: string
  /** What differs from {@link ITEMS}. */
  readonly items?: object
  readonly owners?: object
  readonly mapping?: object
  /** What each id starts with, where a key has several columns. */
  readonly prefix?: string
  /** Adds hooks to the mux. They tell `note` what they see. */
  readonly watch?: (api, note: (seen: unknown) => void) => unknown
  readonly asRole?: boolean
  /** The tables that hold rows, if there are more than `items`. */
  readonly stored?: readonly string[]
}

const attributes = {
  name: z.string().nullable().optional(),
  size: z.number().nullable().optional(),
  seen: z.date().nullable().optional(),
  secret: attribute(z.string().optional(), { writeOnly: true }),
}

export const ITEMS = { id: 'number', attributes, relationships: { owner: toOne('owners'), parent: toOne('items') } }

const COLUMNS = {
  id: 'serial primary key',
  name: 'text',
  size: 'numeric',
  seen: 'timestamptz',
  secret: 'text',
  owner_id: 'integer references owners',
  parent_id: 'integer references items',
}

const OWNERS = `create table owners (id serial primary key, code text unique);
  insert into owners (code) values ('a'), ('b'), (null);`

/** Each has more digits than a read shows. */
const rows = (table = 'items') => `insert into ${table} (name, size, seen, owner_id) values
  ('a', 1.0000000000000000000001, '2024-01-01T00:00:00.000123Z', 1), ('b', 2, null, 2), ('c', 3, '2024-02-01T00:00:00.000Z', 1);`

const table = (columns = {}, more = '', name = 'items') =>
  `${OWNERS} create table ${name} (${Object.entries({ ...COLUMNS, ...columns }).map((pair) => pair.join(' '))}${more})`

const items = (columns = {}, more = '') => `${table(columns, more)}; ${rows()}`
const UNLINKED = { owner_id: 'integer', parent_id: 'integer' }
const trigger = (when: string, body: string) => `
  create function act() returns trigger language plpgsql as $$ begin ${body}; return new; end $$;
  create trigger act ${when} on items for each row execute function act();`
const granted = (rights: string) => `grant select on owners to ${ROLE}; grant usage on items_id_seq to ${ROLE};
  grant select, insert, delete, ${rights} on items to ${ROLE};`

const COMPOSITE = `create table owners (tenant text, id integer, primary key (tenant, id));
  insert into owners values ('a', 1), ('a', 2), ('a', 3), ('b', 9);
  create table items (tenant text not null default 'a', id serial, name text, size numeric, seen timestamptz, secret text,
    owner_tenant text, owner_id integer, parent_id integer, primary key (tenant, id),
    foreign key (owner_tenant, owner_id) references owners, foreign key (tenant, parent_id) references items);
  insert into items (tenant, id, name, owner_tenant, owner_id) values
    ('a', 1, 'a', 'a', 1), ('a', 2, 'b', 'a', 2), ('a', 3, 'c', 'a', null), ('b', 1, 'a', 'b', 9)`

const composite = (relationships: object) => ({
  ddl: COMPOSITE,
  prefix: 'a_',
  items: { id: 'string', clientIds: 'required', relationships },
  owners: { id: 'string' },
  mapping: {
    owners: { id: ['tenant', 'id'] },
    items: {
      id: ['tenant', 'id'],
      relationships: {
        owner: { column: ['owner_tenant', 'owner_id'] },
        ...('parent' in relationships && { parent: { column: ['tenant', 'parent_id'] } }),
      },
    },
  },
})

const gone = attribute(z.boolean().nullable(), { readOnly: true })

export const TABLES: readonly Tables[] = [
  { name: 'ordinary tables', ddl: items() },
  { name: 'no foreign keys', ddl: items(UNLINKED) },
  {
    name: 'constraints, defaults and ids from clients',
    ddl: items({ name: "text not null unique default 'new'", size: 'numeric default 2 check (size < 5)' }),
    items: { clientIds: true },
  },
  {
    name: 'a unique name and a required owner',
    ddl: items({ name: 'varchar(3) unique', owner_id: 'integer not null references owners' }),
    items: { relationships: { owner: toOne('owners', { required: true }) } },
  },
  {
    name: 'deferred constraints',
    on: 'postgres',
    ddl: items({
      name: 'text unique deferrable initially deferred',
      owner_id: 'integer references owners deferrable initially deferred',
    }),
  },
  {
    name: 'a deferred key',
    on: 'postgres',
    ddl: items({ ...UNLINKED, id: 'serial primary key deferrable initially deferred' }),
    items: { clientIds: 'required' },
  },
  {
    name: 'a key that is not unique',
    ddl: `${items({ ...UNLINKED, id: 'integer default 2' })} update items set id = 1 where name = 'a';`,
    items: { clientIds: true },
  },
  {
    name: 'a key that may be empty',
    on: 'postgres',
    ddl: `${items({ ...UNLINKED, id: "text unique default ''" }).replace(/insert into items.*/s, '')}`,
    items: { id: 'string', clientIds: true, relationships: {} },
  },
  {
    name: 'a generated column and an identity',
    on: 'postgres',
    ddl: items({
      id: 'bigint generated always as identity primary key',
      half: 'numeric generated always as (10 / size) stored',
    }),
    items: { attributes: { ...attributes, half: z.number().nullable().optional() } },
  },
  {
    name: 'generated columns',
    on: 'sqlite',
    ddl: items({ half: 'numeric generated always as (10 / size) stored', loud: 'text as (upper(name))' }),
    items: {
      attributes: { ...attributes, half: z.number().nullable().optional(), loud: z.string().nullable().optional() },
    },
  },
  {
    name: 'constraints that resolve their conflicts',
    on: 'sqlite',
    ddl: items({ name: 'text unique on conflict ignore', size: 'numeric not null on conflict replace default 4' }),
  },
  {
    name: 'real numbers, and no row id',
    on: 'sqlite',
    ddl: `${table({ id: 'integer primary key', size: 'real' })} without rowid;
      insert into items (id, name, size, owner_id) values (1, 'a', 1.5, 1), (2, 'b', 2, 2), (3, 'c', 3, 1)`,
    items: { clientIds: 'required' },
  },
  {
    name: 'an attribute that points into its own table',
    ddl: items({ size: 'integer references items' }).replace('1.0000000000000000000001', '1'),
    items: { relationships: { owner: toOne('owners') } },
  },
  {
    name: 'an update that cascades back into its row',
    ddl: `${items({ name: 'text unique', alias: 'text references items (name) on update cascade' })}
      update items set alias = name;`,
    items: { attributes: { ...attributes, alias: z.string().nullable().optional() } },
  },
  {
    name: 'a default that counts the rows',
    on: 'postgres',
    ddl: `${items()} create function counted() returns bigint stable language sql as 'select count(*) from items';
      alter table items alter size set default counted();`,
  },
  {
    name: 'a check that old rows break',
    on: 'postgres',
    ddl: `${items()} alter table items add check (name <> 'a') not valid;`,
  },
  {
    name: 'a link to another column, and an expression',
    ddl: items({ owner_code: 'text references owners (code)', owner_id: 'integer' }),
    items: { attributes: { ...attributes, all: attribute(z.number().optional(), { readOnly: true }) } },
    mapping: {
      items: {
        attributes: { all: { sql: () => sql`select count(*) from items` } },
        relationships: { owner: { column: 'owner_code' } },
      },
    },
  },
  {
    name: 'an attribute on the column of a link',
    ddl: items(),
    mapping: { items: { attributes: { size: 'owner_id' } } },
  },
  {
    name: 'narrow and lossy columns',
    on: 'postgres',
    ddl: items({ name: 'char(3)', size: 'real', seen: 'timestamp(0)', owner_id: 'smallint references owners' }),
  },
  {
    name: 'a type whose values only the server can judge',
    on: 'postgres',
    ddl: items({ name: 'inet' }).replace(/\('(a|b|c)', /g, "('10.0.0.1', "),
    forbiddenName: '10.0.0.2',
  },
  {
    name: 'a trigger that changes the row afterwards',
    on: 'postgres',
    ddl: `${items()} ${trigger('after insert or update of name', 'update items set size = coalesce(size, 0) + 1 where id = new.id')}`,
  },
  {
    name: 'a trigger that changes the row afterwards',
    on: 'sqlite',
    ddl: `${items()} create trigger act after update of name on items
      begin update items set size = coalesce(size, 0) + 1 where id = new.id; end;`,
  },
  {
    name: 'a trigger that drops some writes',
    on: 'postgres',
    ddl: `${items()} ${trigger('before insert or update', "if new.name = 'b' then return null; end if")}`,
  },
  {
    name: 'a trigger that drops some writes',
    on: 'sqlite',
    ddl: `${items()} ${['insert', 'update'].map((verb) => `create trigger no_${verb} before ${verb} on items when new.name = 'b' begin select raise(ignore); end;`).join('')}`,
  },
  {
    name: 'a rule',
    on: 'postgres',
    ddl: `${items()} create table log (name text); create rule logged as on update to items do also insert into log values (new.name);`,
    stored: ['items', 'log'],
  },
  {
    name: 'row security',
    on: 'postgres',
    ddl: `${items()} ${granted('update')} alter table items enable row level security;
      create policy few on items using (name is distinct from 'b');`,
    asRole: true,
  },
  {
    name: 'row security on the targets, and no foreign key',
    on: 'postgres',
    ddl: `${items(UNLINKED)} ${granted('update')} grant update on owners to ${ROLE}; alter table owners enable row level security;
      create policy few on owners for select using (id < 3); create policy fewer on owners for update using (id < 2);`,
    asRole: true,
  },
  {
    name: 'the right to update only some columns',
    on: 'postgres',
    ddl: `${items()} ${granted('update (size, secret, parent_id)')}`,
    asRole: true,
  },
  {
    name: 'a view',
    on: 'postgres',
    ddl: `${table({ parent_id: 'integer' }, '', 'base')}; ${rows('base')}
      create view items as select * from base where name is distinct from 'b';`,
    stored: ['base'],
  },
  {
    name: 'a view',
    on: 'sqlite',
    ddl: `${table({ parent_id: 'integer' }, '', 'base')}; ${rows('base')}
      create view items as select * from base where name is not 'b';
      create trigger adds instead of insert on items begin insert into base values
        (new.id, upper(new.name), new.size, new.seen, new.secret, new.owner_id, new.parent_id); end;
      create trigger changes instead of update on items begin update base
        set name = upper(new.name), size = new.size, owner_id = new.owner_id where id = old.id; end;`,
    items: { clientIds: 'required' },
    stored: ['base'],
  },
  {
    name: 'partitions',
    on: 'postgres',
    ddl: `${table()} partition by range (id); create table low partition of items for values from (1) to (6);
      create table high partition of items for values from (6) to (maxvalue); ${rows()}`,
  },
  { name: 'keys of several columns', ...composite({ owner: toOne('owners') }) },
  { name: 'a link that shares a column with the key', ...composite(ITEMS.relationships) },
  {
    name: 'a hook that refuses some changes',
    ddl: items(),
    watch: (api, note) =>
      api.onChange('items', ({ kind, id, before, after, changed }) => {
        note({ kind, id, before, after, changed })
        if (after.size === 3) throw forbidden('Too large.')
      }),
  },
  {
    name: 'values for every update',
    ddl: items(),
    watch: (api) => api.assignOnUpdate('items', () => ({ size: 4 })),
  },
  {
    name: 'soft-deleted rows',
    ddl: `${items({ gone: 'boolean' })} update items set gone = true where id = 2;`,
    items: { softDelete: 'gone', attributes: { ...attributes, gone } },
  },
  {
    name: 'soft-deleted targets',
    ddl: `${items()} alter table owners add gone boolean; update owners set gone = true where id = 2;`,
    owners: { softDelete: 'gone', attributes: { gone } },
  },
  {
    name: 'heirs',
    on: 'postgres',
    ddl: `${items(UNLINKED)} create table heir () inherits (items); insert into heir (id, name) values (2, 'b'), (5, 'c');`,
  },
]
