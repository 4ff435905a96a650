// Compares each entry point's declarations with its report under api/. With --write, it rewrites the reports.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor'
import { entries, root } from '../../scripts/entries.mjs'

const write = process.argv.includes('--write')
const scratch = mkdtempSync(join(tmpdir(), 'jsonapi-kit-api-'))

// The internal entries are outside the promise of compatibility.
for (const { name, built } of entries.filter(({ internal }) => !internal)) {
  const entry = join(root, `${built}.d.ts`)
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
