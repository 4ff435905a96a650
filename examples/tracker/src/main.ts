import { once } from 'node:events'
import express from 'express'
import { jsonApi, jsonApiErrors } from 'jsonapi-kit/express'
import { api } from './api.js'
import { settings } from './settings.js'
import { startWebhook } from './webhook.js'

const { PORT, HOST, WEBHOOK_URL, WEBHOOK_SECRET } = settings

if (WEBHOOK_URL && WEBHOOK_SECRET) startWebhook(api, WEBHOOK_URL, WEBHOOK_SECRET)

const server = express().use('/api', jsonApi(api), jsonApiErrors(api)).listen(PORT, HOST)
await once(server, 'listening')
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => server.close())

const address = server.address()
const url = `http://${HOST.includes(':') ? `[${HOST}]` : HOST}:${typeof address === 'object' ? address?.port : PORT}/api`
console.log(`The tracker is at ${url}, with its documentation at ${url}/docs`)
if (!process.env.TOKEN_SECRET) console.log('TOKEN_SECRET is not set, so tokens last only as long as this process.')
