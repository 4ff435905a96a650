import type { ResourceMux } from 'jsonapi-kit'
import { testApi } from 'jsonapi-kit/testing'
import { makeApi, type schema } from './api.js'

// The mux comes from a CommonJS file, and this is an ES module.
const api: ResourceMux<typeof schema> = makeApi()
console.log(`${(await testApi(api).get('/notes')).status}`)
