export type { ReadInput } from './input.js'
export { type ReadInputOptions, readInput } from './read-input.js'
export type { ReadInputs } from './read-list.js'
