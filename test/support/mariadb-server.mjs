// Plain JavaScript, so that the benchmarks can use it too.
import { execFile } from 'node:child_process'
import { mkdtemp } from 'node:fs/promises'
import { tmpdir, userInfo } from 'node:os'
import { delimiter, join } from 'node:path'
import { promisify } from 'node:util'
import { freePort, startServer } from './server-process.mjs'

// Debian puts the server where only root looks for commands.
const env = { ...process.env, PATH: `${process.env.PATH}${delimiter}/usr/sbin` }

/** Starts the machine's MariaDB on loopback, with its data in a temporary folder. Nothing is flushed to disk. */
export async function startMariadb() {
  const folder = await mkdtemp(join(tmpdir(), 'jsonapi-kit-mariadb-'))
  const port = await freePort()
  const common = [
    '--no-defaults',
    `--datadir=${join(folder, 'data')}`,
    '--innodb-log-file-size=16M',
    '--innodb-flush-log-at-trx-commit=0',
    '--innodb-doublewrite=0',
    '--innodb-file-per-table=0',
    '--debug-no-sync',
  ]
  const install = ['--auth-root-authentication-method=normal', '--skip-test-db']
  const own = [`--user=${userInfo().username}`, `--socket=${join(folder, 'socket')}`, '--max-connections=300']
  const server = await startServer({
    folder,
    prepare: () => promisify(execFile)('mariadb-install-db', [...common, ...install], { env }),
    command: ['mariadbd', [...common, ...own, '--bind-address=127.0.0.1', `--port=${port}`], { env }],
    ready: 'ready for connections',
    signals: { fast: 'SIGTERM', immediate: 'SIGKILL' },
  })
  return { url: `mysql://root@127.0.0.1:${port}/mysql`, ...server }
}
