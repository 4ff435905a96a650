import type { Filter, Relationship, ResourceType } from 'jsonapi-kit'
import type { Setup } from '../connection/setup.js'
import type { TableName } from '../contract/catalog.js'
import { own } from '../mapping/compile-mapping.js'
import type { Plan, PlannedEnd, PlannedLink, PlannedTable } from '../mapping/plan.js'

const columnsAt = ({ columns, tag }: PlannedEnd) => (tag ? [...columns, tag.column] : columns)

/** Answers the mux's questions that the mapping alone decides, so that they can be asked before the first statement. */
export class Planned {
  readonly #tables: ReadonlyMap<string, PlannedTable>
  readonly #links: ReadonlyMap<Relationship, PlannedLink>

  constructor(
    private readonly setup: Setup,
    plan: Plan,
  ) {
    this.#tables = new Map(plan.tables.map((table) => [table.type.name, table]))
    this.#links = new Map(plan.links.map((link) => [link.relationship, link]))
  }

  columnsOf(type: string, name: string): string[] {
    const table = this.#tables.get(type)
    if (!table) return []
    const all = ['id', ...table.type.fields.keys()].flatMap((field) => this.#asMapped(table, field))
    // A database may ignore the case of names, so each column goes by its first spelling.
    return this.#asMapped(table, name).map(
      (column) => all.find((one) => this.setup.dialect.sameName(one, column)) ?? column,
    )
  }

  joinOf(type: string, name: string): { type: string; fields: string[] } | undefined {
    const link = this.#linkOf(this.setup.schema.type(type), name)
    if (!link?.near) return undefined
    const table = [...this.#tables.values()].find((one) => this.#isSame(one.name, link.table))
    if (!table) return undefined
    const { sameName } = this.setup.dialect
    const columns = [...[link.near, ...link.far].flatMap(columnsAt), ...(link.position ? [link.position] : [])]
    const holdsLink = (field: string) =>
      this.#asMapped(table, field).some((one) => columns.some((column) => sameName(column, one)))
    return { type: table.type.name, fields: [...table.type.fields.keys()].filter(holdsLink) }
  }

  canFilter(type: string, filter: Filter | undefined): boolean {
    const table = this.#tables.get(type)
    if (!table || !filter) return !!table
    const isMapped = (field: string) =>
      field === 'id' || table.attributes.some(({ attribute }) => attribute.name === field)
    switch (filter.op) {
      case 'and':
      case 'or':
        return filter.filters.every((one) => this.canFilter(type, one))
      case 'not':
        return this.canFilter(type, filter.filter)
      case 'has':
        return !!this.#linkOf(table.type, filter.relationship) && this.canFilter(filter.type, filter.filter)
      case 'named':
        return !!own(table.filters, filter.name)
      case 'custom': {
        if (filter.path) return isMapped(filter.field)
        const field = table.type.fields.get(filter.field)
        if (!own(this.setup.operators, filter.name)) return false
        if (field?.kind !== 'relationship') return isMapped(filter.field)
        return !!this.#linkOf(table.type, field.name) && this.canFilter(`${field.targets[0]?.name}`, filter.members)
      }
      default:
        return isMapped(filter.field)
    }
  }

  #linkOf({ fields }: ResourceType, name: string): PlannedLink | undefined {
    const field = fields.get(name)
    return field?.kind === 'relationship' ? this.#links.get(field.owner ?? field) : undefined
  }

  #asMapped({ type, id, attributes }: PlannedTable, name: string): readonly string[] {
    if (name === 'id') return id
    const field = type.fields.get(name)
    if (field?.kind !== 'relationship')
      return attributes.flatMap(({ attribute, column, expression }) =>
        attribute === field && !expression ? column : [],
      )
    const link = this.#links.get(field)
    return link && !link.near ? columnsAt(link.far[0] as PlannedEnd) : []
  }

  /** A name with no schema may be that of the other. */
  #isSame(a: TableName, b: TableName): boolean {
    const { sameName } = this.setup.dialect
    return (
      sameName(a.name, b.name) && (a.schema === undefined || b.schema === undefined || sameName(a.schema, b.schema))
    )
  }
}
