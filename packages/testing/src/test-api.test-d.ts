import { defineSchema, type ErrorObject, ResourceMux } from 'jsonapi-kit'
import { createClient } from 'jsonapi-kit/client'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'
import { type TestApi, testApi } from './index.js'

const schema = defineSchema({ notes: { attributes: { text: z.string() } } })
const api = new ResourceMux(schema, { state: ({ headers }) => ({ admin: headers.authorization === 'admin' }) })
const guest = testApi(api)

expectTypeOf(guest).toEqualTypeOf<TestApi<{ admin: boolean }>>()
expectTypeOf(guest.as({ state: { admin: true } })).toEqualTypeOf(guest)

// @ts-expect-error: the state is that of the mux
testApi(api, { state: { admin: 'yes' } })
// @ts-expect-error: the state must be whole
guest.as({ state: {} })
// @ts-expect-error: this mux has no state
testApi(new ResourceMux(schema), { state: { admin: true } })
// @ts-expect-error: a GET has no body
guest.get('/notes', { data: null })

const { status, document } = await guest.post('/notes', { data: { type: 'notes' } }, { headers: { accept: undefined } })
expectTypeOf(status).toBeNumber()
expectTypeOf(document?.errors).toEqualTypeOf<ErrorObject[] | undefined>()
expectTypeOf(document?.['atomic:results']?.[0]?.data?.id).toEqualTypeOf<string | undefined>()
guest.get(document?.links?.next)

const { data } = await createClient(schema, guest).get('notes', '1')
expectTypeOf(data.text).toBeString()
