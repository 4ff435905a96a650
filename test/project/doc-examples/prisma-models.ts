const table = { provider: 'postgresql', id: ['id'], uniques: [], relations: {} } as const
const id = { column: 'id', type: 'Int' } as const
const text = <Name extends string>(column: Name) => ({ column, type: 'String' }) as const

export const models = {
  User: { ...table, name: 'User', table: 'User', fields: { id, name: text('name') } },
  Post: { ...table, name: 'Post', table: 'Post', fields: { id, title: text('title'), headline: text('headline') } },
} as const
