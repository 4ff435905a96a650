import { readFileSync } from 'node:fs'
import pg from 'pg'

const NANOSECONDS_PER_MS = 1e6
const MS_PER_TICK = 10

function proc(pid, file) {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8')
  } catch (error) {
    // The process has just ended.
    if (error.code === 'ENOENT' || error.code === 'ESRCH') return '0'
    throw error
  }
}
const statOf = (pid) =>
  proc(pid, 'stat')
    .replace(/^.*\) /, '')
    .split(' ')
    .map(Number)

/** Reads the processor time that the blog and its database have used so far, in milliseconds. Only Linux tells it. */
export async function openMeter(blog) {
  if (!blog.databaseUrl.startsWith('postgres')) return { read: () => blog.ask('processorTime'), close() {} }
  const client = new pg.Client(blog.databaseUrl)
  await client.connect()
  const [, postmaster] = statOf((await client.query('select pg_backend_pid() as pid')).rows[0].pid)
  return {
    async read() {
      const { rows } = await client.query('select pid from pg_stat_activity where pid <> pg_backend_pid()')
      const running = rows.reduce((sum, { pid }) => sum + proc(pid, 'schedstat').split(' ')[0] / NANOSECONDS_PER_MS, 0)
      // The time of backends and parallel workers that have ended is in their parent's account.
      const [user, system] = statOf(postmaster).slice(13)
      return running + (user + system) * MS_PER_TICK + (await blog.ask('processorTime'))
    },
    close: () => client.end(),
  }
}
