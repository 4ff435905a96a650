import { created, storeHandlers } from 'jsonapi-kit'
import { serveOpenApi } from 'jsonapi-kit/openapi'
import { withAccounts } from './actions/accounts.js'
import { withAttachments } from './actions/attachments.js'
import { withInvitations } from './actions/invitations.js'
import { withSearch } from './actions/search.js'
import { me } from './caller.js'
import { store } from './database.js'
import { keepInvariants } from './invariants.js'
import { mux } from './mux.js'

const stored = storeHandlers(store)

export const api = withSearch(withAttachments(withInvitations(withAccounts(mux))))

/** All that a client needs to know of the server. */
export type TrackerApi = typeof api

api.handleAll({
  ...stored,
  organizations: {
    ...stored.organizations,
    // The founder is an admin from here on, so the next operation of a batch may already add a project.
    async create({ input, state, transaction }) {
      const organization = await transaction.create('organizations', input)
      await transaction.create('memberships', {
        organization: { type: 'organizations', id: organization.id },
        user: me(state),
        role: 'admin',
      })
      return created(organization)
    },
  },
})

api.assignOnUpdate('issues', ({ state }) => ({ updatedAt: new Date(), updatedBy: me(state) }))

keepInvariants(api)

serveOpenApi(api, {
  info: { title: 'Tracker', description: 'Run signUp of users, then press Authorize and give the token.' },
  securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
  security: [{}, { token: [] }],
})
