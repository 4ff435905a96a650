import { failure } from 'jsonapi-kit'

/** The 400 for what DynamoDB cannot do. It speaks to the API's client, who need not know what the back end is. */
export function refuse(reason: string): never {
  throw failure('unsupported_query', `This filter cannot be applied here: ${reason}.`, { parameter: 'filter' })
}
