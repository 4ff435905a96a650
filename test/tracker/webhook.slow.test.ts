import { expect, onTestFinished, test } from 'vitest'
import { at, fileFor, receiver, startTracker } from './tracker.fixture.js'

async function start(name, env) {
  const tracker = await startTracker(fileFor(name), env)
  onTestFinished(() => tracker.stop())
  return tracker
}

test('the webhook hears of each change to an issue, by whatever URL, and of none that was refused', async () => {
  const hook = await receiver()
  const { admin, organization, issue } = await (await start('changes', hook.env)).team()
  const project = await admin.create('projects', { name: 'Next' }, { organization })
  await admin.post(`${at(project)}/relationships/issues`, { data: [issue] })
  const second = await admin.create('organizations', { name: 'Second' })
  const labels = [await admin.create('labels', { name: 'foreign' }, { organization: second })]
  expect((await admin.update(issue, { title: 'Refused' }, { labels })).status).toBe(422)
  await admin.delete(at(project))
  await admin.update(project, { deletedAt: null })

  await expect.poll(() => hook.messages.map(({ kind }) => kind)).toEqual(['create', 'update', 'delete', 'restore'])
  expect(hook.messages[1]).toMatchObject({
    issue: { id: Number(issue.id), title: 'The rocket leans', project: Number(project.id) },
    changed: expect.arrayContaining(['project', 'updatedBy']),
    userId: Number(admin.user.id),
  })
  expect(hook.messages.every(({ signed }) => signed)).toBe(true)
})

test('a message outlasts a receiver that fails and a tracker that is killed', async () => {
  const hook = Object.assign(await receiver(), { status: 500 })
  const first = await start('outage', hook.env)
  const { member, issue } = await first.team()
  await member.update(issue, { status: 'closed' })
  await expect.poll(() => hook.refused).toBeGreaterThan(0)
  await first.stop('SIGKILL')

  hook.status = 204
  const second = await start('outage', hook.env)
  await expect.poll(() => hook.messages.map(({ issue }) => issue.status)).toEqual(['open', 'closed'])
  expect((await second.as(member.token).attributes(issue)).status).toBe('closed')
})

test('a webhook with no secret stops the start', async () => {
  const starting = startTracker(fileFor('unsigned'), { WEBHOOK_URL: (await receiver()).env.WEBHOOK_URL })
  await expect(starting).rejects.toThrow('Set both WEBHOOK_URL and WEBHOOK_SECRET')
})
