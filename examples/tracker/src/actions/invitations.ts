import { created, notFound } from 'jsonapi-kit'
import { z } from 'zod'
import { me } from '../caller.js'
import type { Mux } from '../mux.js'
import { email, role } from '../schema.js'
import { daysFromNow, readToken, signToken } from '../tokens.js'

export const withInvitations = <Api extends Mux>(api: Api) =>
  api
    .action(
      'organizations',
      'invite',
      {
        on: 'resource',
        input: z.object({ email, role: role.default('member') }),
        returns: 'invitations',
        description: 'Makes an invitation. Send the token in meta to the person who is invited.',
      },
      async ({ id, input, transaction }) => {
        const invitation = await transaction.create('invitations', {
          ...input,
          expiresAt: daysFromNow(7),
          organization: { type: 'organizations', id },
        })
        const token = await signToken('invitation', invitation.id, invitation.expiresAt)
        return created(invitation, { meta: { token } })
      },
    )
    .action(
      'invitations',
      'accept',
      {
        on: 'collection',
        input: z.object({ token: z.string() }),
        returns: 'memberships',
        description: 'Makes the caller a member, and uses up the invitation.',
      },
      async ({ input, state, transaction }) => {
        const id = await readToken('invitation', input.token)
        const [invitation] = id ? await transaction.find('invitations', [id]) : []
        const [organization] = invitation
          ? (await transaction.load('invitations', [invitation], 'organization')).flat()
          : []
        const [user] = await transaction.find('users', [me(state).id])
        if (!invitation || !organization || invitation.email !== user?.email)
          return notFound('This token is not that of an open invitation to your email.')

        await transaction.delete('invitations', invitation.id)
        const membership = await transaction.create('memberships', {
          organization: { type: 'organizations', id: organization.id },
          user: me(state),
          role: invitation.role,
        })
        return created(membership)
      },
    )
