/** Whether a value is an error. Under Jest, those that Node itself makes, as of sockets, are no instances of `Error`. */
export const isError = (value: unknown): value is Error =>
  value instanceof Error || Object.prototype.toString.call(value) === '[object Error]'
