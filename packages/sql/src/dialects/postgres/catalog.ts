import type { ColumnInfo, TableInfo, TableName } from '../../contract/catalog.js'
import { tableName } from '../../contract/dialect.js'
import { plainQuery, type Run, Statement } from '../../contract/statement.js'
import { standardSql } from '../standard-sql.js'
import { WHICH_BACKEND } from './backend.js'

/** A type that is no domain. */
export interface PostgresType {
  readonly name: string
  /** As a cast names it, with no length or precision. */
  readonly sql: string
  /** It has an order and an equality of its own. */
  readonly ordered: boolean
  /** Its text depends on the server's settings. */
  readonly styled: boolean
  readonly composite: boolean
  /** The members of a composite. */
  readonly members?: readonly string[] | undefined
  readonly labels?: readonly string[] | undefined
  readonly element?: PostgresType | undefined
}

export interface PostgresColumn extends ColumnInfo {
  readonly base: PostgresType
  /** Its collation holds only identical texts equal. */
  readonly deterministic: boolean
  /** Its collation as a statement names it, unless that is the database's default. */
  readonly collation?: string | undefined
  readonly sequence?: string | undefined
  /** Its type is a domain over `base`. */
  readonly domain: boolean
  /** The connection may set it in an update. */
  readonly updatable: boolean
  /** The server can tell whether a text is valid for a type, which it can from version 16. */
  readonly validates: boolean
}

const names = (table: string, numbers: string) => `coalesce((
  select json_agg(a.attname order by k.place) from unnest(${numbers}) with ordinality k (number, place)
  left join pg_attribute a on a.attrelid = ${table} and a.attnum = k.number), '[]')`

const COLUMNS = `
  select json_agg(json_build_object(
    'name', a.attname, 'oid', a.atttypid, 'modifier', a.atttypmod, 'nullable', not a.attnotnull,
    'default', case when a.attgenerated = '' then pg_get_expr(d.adbin, d.adrelid) end,
    'identity', a.attidentity <> '', 'generated', a.attgenerated <> '' or a.attidentity = 'a',
    'sequence', coalesce(
      (select p.refobjid::regclass::text from pg_depend p join pg_class s on s.oid = p.refobjid and s.relkind = 'S'
        where p.classid = 'pg_attrdef'::regclass and p.objid = d.oid and p.refclassid = 'pg_class'::regclass limit 1),
      (select p.objid::regclass::text from pg_depend p where a.attidentity <> '' and p.deptype = 'i'
        and p.refclassid = 'pg_class'::regclass and p.refobjid = c.oid and p.refobjsubid = a.attnum limit 1)),
    'readable', has_column_privilege(c.oid, a.attnum, 'select'), 'comment', col_description(c.oid, a.attnum),
    'updatable', has_column_privilege(c.oid, a.attnum, 'update'),
    'collation', (select oid::regcollation::text from pg_collation where oid = a.attcollation and collprovider <> 'd'),
    'deterministic', coalesce((select collisdeterministic from pg_collation where oid = a.attcollation), true)
  ) order by a.attnum)
  from pg_attribute a left join pg_attrdef d on d.adrelid = c.oid and d.adnum = a.attnum
  where a.attrelid = c.oid and a.attnum > 0 and not a.attisdropped`

const INDEXES = `
  select json_agg(json_build_object(
    'name', x.relname, 'unique', i.indisunique, 'primary', i.indisprimary, 'deferrable', nullif(not i.indimmediate, false),
    'partial', i.indpred is not null or not i.indisvalid,
    'columns', ${names('c.oid', '(i.indkey::int2[])[0:i.indnkeyatts - 1]')},
    'expressions', pg_get_expr(i.indexprs, c.oid)
  ) order by x.relname)
  from pg_index i join pg_class x on x.oid = i.indexrelid where i.indrelid = c.oid`

// A foreign key to a partitioned table has a copy for each partition, which says nothing new.
const FOREIGN_KEYS = `
  select json_agg(json_build_object(
    'name', f.conname, 'columns', ${names('c.oid', 'f.conkey')}, 'references', ${names('f.confrelid', 'f.confkey')},
    'target', json_build_object('schema', s.nspname, 'name', r.relname), 'enforced', true,
    'matchFull', f.confmatchtype = 'f',
    'onDelete', case f.confdeltype when 'r' then 'restrict' when 'c' then 'cascade' when 'n' then 'set null'
      when 'd' then 'set default' else 'no action' end
  ) order by f.conname)
  from pg_constraint f join pg_class r on r.oid = f.confrelid join pg_namespace s on s.oid = r.relnamespace
  where f.conrelid = c.oid and f.contype = 'f'
    and not exists (select from pg_constraint p where p.oid = f.conparentid and p.conrelid = c.oid)`

const CHECKS = `
  select json_agg(json_build_object(
    'name', f.conname, 'sql', pg_get_expr(f.conbin, c.oid), 'columns', ${names('c.oid', 'f.conkey')}))
  from pg_constraint f where f.conrelid = c.oid and f.contype = 'c'`

const FAMILY = `
  with recursive family (oid) as (select c.oid union select inhrelid from pg_inherits join family on inhparent = family.oid)
  select json_agg(p.relname) filter (where p.oid <> c.oid) as parts,
    bool_or(p.relrowsecurity or p.relkind not in ('r', 'p')
      or exists (select from pg_trigger where tgrelid = p.oid and not tgisinternal)
      or exists (select from pg_rewrite where ev_class = p.oid)) as intercepted
  from family join pg_class p using (oid)`

// A function that is written in SQL or a procedural language, and does not promise otherwise, may read the table.
const PLAIN = `
  not family.intercepted and (c.relkind = 'p' or family.parts is null)
  and not (
    exists (select from pg_constraint where conrelid = c.oid and confupdtype in ('c', 'n', 'd'))
    and exists (select from pg_constraint f where f.confrelid = c.oid and f.confupdtype in ('c', 'n', 'd')
      and not exists (select from pg_constraint p where p.conrelid = c.oid and p.contype = 'p' and p.conkey @> f.confkey)))
  and not exists (
    select from (
      select tableoid, oid from pg_attrdef where adrelid = c.oid
      union all select tableoid, oid from pg_constraint where conrelid = c.oid) own
    join pg_depend d on d.classid = own.tableoid and d.objid = own.oid and d.refclassid = 'pg_proc'::regclass
    join pg_proc f on f.oid = d.refobjid join pg_language l on l.oid = f.prolang
    where f.provolatile <> 'i' and l.lanname not in ('c', 'internal'))`

// Every result is text, whatever parsers the application has given its driver.
const describeTables = (wanted: string) => `
  select json_build_object(
    'place', t.place - 1, 'schema', n.nspname, 'name', c.relname, 'view', c.relkind in ('v', 'm'),
    'comment', obj_description(c.oid, 'pg_class'), 'parts', coalesce(family.parts, '[]'), 'intercepted', family.intercepted,
    'plain', ${PLAIN},
    'lockable', c.relkind in ('r', 'p', 'v', 'f') and has_any_column_privilege(c.oid, 'update'),
    'diverted', exists (select from pg_rewrite where ev_class = c.oid and ev_type = '3' and is_instead),
    'returning', not exists (select from pg_rewrite where ev_class = c.oid and ev_type = '3' and is_instead
      and (ev_qual::text <> '<>' or pg_get_ruledef(oid) !~ 'RETURNING')),
    'validates', current_setting('server_version_num')::int >= 160000,
    'columns', coalesce((${COLUMNS}), '[]'), 'indexes', coalesce((${INDEXES}), '[]'),
    'foreignKeys', coalesce((${FOREIGN_KEYS}), '[]'), 'checks', coalesce((${CHECKS}), '[]')
  )::text as info
  from unnest(${wanted}::text[]) with ordinality t (name, place)
  join pg_class c on c.oid = to_regclass(t.name) join pg_namespace n on n.oid = c.relnamespace, lateral (${FAMILY}) family`

const describeTypes = (wanted: string) => `
  with recursive used (oid) as (
    select unnest(${wanted}::text[])::oid
    union select inner_type from used join pg_type t using (oid)
    left join pg_range r on t.oid in (r.rngtypid, r.rngmultitypid),
    unnest(array[t.typbasetype, t.typelem, r.rngsubtype]) inner_type where inner_type <> 0)
  select json_build_object(
    'oid', t.oid, 'name', t.typname, 'sql', format_type(t.oid, -1), 'kind', t.typtype, 'category', t.typcategory,
    'base', nullif(t.typbasetype, 0), 'modifier', t.typtypmod, 'nullable', not t.typnotnull, 'hasDefault', t.typdefault is not null,
    'element', case when t.typcategory = 'A' then t.typelem end,
    'subtype', (select rngsubtype from pg_range where t.oid in (rngtypid, rngmultitypid)),
    'labels', (select json_agg(enumlabel order by enumsortorder) from pg_enum where enumtypid = t.oid),
    'members', (select json_agg(attname order by attnum) from pg_attribute where attrelid = t.typrelid and attnum > 0 and not attisdropped),
    'ordered', pg_type_is_visible(t.oid) and exists (
      select from pg_opclass o join pg_am m on m.oid = o.opcmethod where m.amname = 'btree' and o.opcdefault
      and exists (select from pg_amop p join pg_operator x on x.oid = p.amopopr where p.amopfamily = o.opcfamily and x.oprname = '<')
      and (o.opcintype = t.oid or exists (
        select from pg_cast where castsource = t.oid and casttarget = o.opcintype and castmethod = 'b' and castcontext = 'i')))
  )::text as info
  from used join pg_type t using (oid)`

interface RawType extends Pick<PostgresType, 'name' | 'sql' | 'ordered' | 'labels' | 'members'> {
  readonly oid: string
  readonly kind: string
  readonly category: string
  readonly modifier: number
  readonly nullable: boolean
  readonly hasDefault: boolean
  readonly base?: string
  readonly element?: string
  readonly subtype?: string
}

interface RawColumn extends Omit<PostgresColumn, 'base' | 'type' | 'hasDefault' | 'validates' | 'domain'> {
  readonly oid: string
  readonly modifier: number
  readonly identity: boolean
}

interface RawTable extends Omit<TableInfo, 'columns' | 'indexes' | 'primaryKey'> {
  readonly place: number
  readonly validates: boolean
  readonly columns: readonly RawColumn[]
  readonly indexes: readonly (Omit<TableInfo['indexes'][0], 'reads'> & { primary: boolean; expressions?: string })[]
}

type Types = (oid: string) => RawType

const STYLED = /^(date|timestamp|timestamptz|interval|float4|float8|bytea)$/

function baseOf(types: Types, oid: string): PostgresType {
  const { name, sql, kind, category, labels, members, ordered, base, element, subtype } = types(oid)
  if (base) return baseOf(types, base)
  const inner = element ?? subtype
  const part = inner === undefined ? undefined : baseOf(types, inner)
  const composite = kind === 'c'
  return {
    name,
    sql,
    ordered: part ? part.ordered : ordered || kind === 'e',
    styled: part ? part.styled : STYLED.test(name) || category === 'G' || composite,
    composite,
    members,
    labels: kind === 'e' ? (labels ?? []) : undefined,
    element: element === undefined ? undefined : part,
  }
}

function columnOf(types: Types, { oid, modifier, identity, ...raw }: RawColumn, validates: boolean): PostgresColumn {
  const layers = [types(oid)]
  for (let layer = layers[0]; layer?.base; layer = layers.at(-1)) layers.push(types(layer.base))
  const base = baseOf(types, oid)
  const { name } = base.element ?? base
  // A length or a precision is stored with 4 added. The scale is a signed number of 11 bits.
  const size = Math.max(modifier, ...layers.map((layer) => layer.modifier)) - 4
  return {
    ...raw,
    base,
    validates,
    domain: layers.length > 1,
    type: base.name,
    labels: base.labels,
    nullable: raw.nullable && layers.every((layer) => layer.nullable),
    hasDefault: raw.default !== undefined || identity || raw.generated || layers.some((layer) => layer.hasDefault),
    counter: raw.sequence === undefined ? undefined : 'sequence',
    ...(size >= 0 && (name === 'varchar' || name === 'bpchar') && { length: size }),
    ...(size >= 0 && name === 'numeric' && { precision: size >> 16, scale: (size << 21) >> 21 }),
  }
}

/** The names in SQL that the server has printed. */
export const namesIn = (sql: string): string[] =>
  [...sql.matchAll(/"((?:[^"]|"")+)"|[\p{L}\w]+/gu)].map(([bare, quoted]) => quoted?.replaceAll('""', '"') ?? bare)

function tableOf(types: Types, { place: _, validates, columns, indexes, ...raw }: RawTable): TableInfo {
  return {
    ...raw,
    columns: columns.map((column) => columnOf(types, column, validates)),
    primaryKey: (indexes.find(({ primary }) => primary)?.columns ?? []) as string[],
    indexes: indexes.map(({ primary: _, expressions = '', ...index }) => {
      const named = [...index.columns, ...namesIn(expressions)]
      return {
        ...index,
        reads: [...new Set(named)].filter((name): name is string => columns.some((one) => one.name === name)),
      }
    }),
  }
}

async function readJson<Row>(run: Run, sql: (list: string) => string, list: readonly string[]): Promise<Row[]> {
  const statement = new Statement()
  const rows = await run(statement.finish(sql(statement.bind(list))))
  // A member that is `null` is left out. In a list, `null` stands for an expression.
  function present(this: unknown, _: string, value: unknown) {
    return value === null && !Array.isArray(this) ? undefined : value
  }
  return rows.map(({ info }) => JSON.parse(info as string, present))
}

export async function describe(run: Run, wanted: readonly TableName[]): Promise<(TableInfo | undefined)[]> {
  await run(plainQuery(WHICH_BACKEND))
  const raw = await readJson<RawTable>(
    run,
    describeTables,
    wanted.map(({ sql }) => sql),
  )
  const oids = new Set(raw.flatMap(({ columns }) => columns.map(({ oid }) => oid)))
  const types = new Map((await readJson<RawType>(run, describeTypes, [...oids])).map((type) => [type.oid, type]))
  const tables = wanted.map((): TableInfo | undefined => undefined)
  for (const one of raw) tables[one.place] = tableOf((oid) => types.get(oid) as RawType, one)
  return tables
}

export async function list(run: Run, schema?: string): Promise<TableName[]> {
  const statement = new Statement()
  const wanted = schema === undefined ? 'current_schema()' : `${statement.bind(schema)}::text`
  const rows = await run(
    statement.finish(`
      select c.relname::text as name from pg_class c join pg_namespace n on n.oid = c.relnamespace
      where n.nspname = ${wanted} and c.relkind in ('r', 'p', 'v', 'm', 'f') and not c.relispartition
        and not exists (select from pg_depend where classid = 'pg_class'::regclass and objid = c.oid and deptype = 'e')
      order by c.relname`),
  )
  return rows.map(({ name }) => tableName(standardSql, schema, `${name}`))
}
