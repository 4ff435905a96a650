// What the command needs to read a Drizzle schema. It is not for users, and any release may change it.

export { type Outline, type OutlinedColumn, outline } from './outline.js'
