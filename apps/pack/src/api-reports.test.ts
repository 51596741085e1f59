import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { expect, it } from 'vitest';
import { emptyProject, LIBRARIES, ROOT } from './testing/outside.js';

const scratch = emptyProject();
const folderOf = (name: string) => join(ROOT, 'packages', name);
const entryOf = (name: string) => join(folderOf(name), 'dist/index.d.ts');

function configOf(name: string) {
  const compilerOptions = { module: 'nodenext', target: 'es2022', strict: true, types: [] };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folderOf(name), 'package.json'),
    configObject: {
      projectFolder: folderOf(name),
      mainEntryPointFilePath: entryOf(name),
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [entryOf(name)] } },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: scratch,
        reportTempFolder: join(scratch, 'new'),
      },
    },
  });
}

// One program for all the packages, as each would otherwise read those below it again.
const compilerState = CompilerState.create(configOf('da'), { additionalEntryPoints: LIBRARIES.map(entryOf) });

it.each(LIBRARIES)(
  'the exports of @iod/%s are those of its report; `pnpm api` accepts a change',
  async (name) => {
    const { errorCount } = Extractor.invoke(configOf(name), {
      compilerState,
      localBuild: true,
      messageCallback: (message) => (message.handled = message.logLevel !== 'error'),
    });
    expect(errorCount).toBe(0);
    const report = readFileSync(join(scratch, `${name}.api.md`), 'utf8');
    await expect(report).toMatchFileSnapshot(join(folderOf(name), `${name}.api.md`));
  },
);
