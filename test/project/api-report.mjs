// Compares each entry point's declarations with its report under api/. With --write, it rewrites the reports.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor'

const root = fileURLToPath(new URL('../..', import.meta.url))
const write = process.argv.includes('--write')
const scratch = mkdtempSync(join(tmpdir(), 'jsonapi-kit-api-'))
const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

// The internal entries are outside the promise of compatibility.
for (const target of Object.values(exports).filter((path) => path.endsWith('/index.js'))) {
  const name = target.split('/')[2]
  const entry = join(root, target.replace(/\.js$/, '.d.ts'))
  const compilerOptions = { module: 'nodenext', target: 'es2023', strict: true, skipLibCheck: true, types: ['node'] }
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(root, 'packages', name, 'package.json'),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: join(root, 'api'),
        reportTempFolder: scratch,
        // A type that is not exported still shapes the API through those that use it.
        includeForgottenExports: true,
      },
      messages: {
        extractorMessageReporting: { default: { logLevel: 'none' } },
        tsdocMessageReporting: { default: { logLevel: 'none' } },
      },
    },
  })
  const quiet = (message) => Object.assign(message, { handled: message.logLevel !== 'error' })
  const { apiReportChanged, errorCount } = Extractor.invoke(config, { localBuild: write, messageCallback: quiet })
  if (errorCount || (apiReportChanged && !write)) {
    console.error(
      `api/${name}.api.md does not match the code. If the change is meant, run: npm run check:api -- --write`,
    )
    process.exitCode = 1
  }
}
rmSync(scratch, { recursive: true })
