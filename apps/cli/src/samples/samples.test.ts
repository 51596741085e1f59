// Every code sample of the manual and the READMEs. The rules for writing one are in apps/site/README.md.

import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT, scratchFolder } from '../testing/run.js';
import { readPages } from './testing/pages.js';
import { agrees } from './testing/printed.js';
import { runCommands } from './testing/shell.js';
import { moduleOf, runModule, typeFaults } from './testing/typescript.js';

const LANGUAGES = ['sh', 'ts', 'text', 'csv', 'json'];
const pages = readPages();

it('finds the pages, and no block in a language that it would pass over', () => {
  expect(pages.flatMap(({ blocks }) => blocks.ts ?? []).length).toBeGreaterThan(30);
  for (const { path, blocks } of pages)
    for (const language of Object.keys(blocks)) expect.soft(LANGUAGES, path).toContain(language);
});

it('has samples that pass strict TypeScript', () => {
  const modules = pages.flatMap(({ path, blocks }) =>
    blocks.ts ? [[path, moduleOf(blocks.ts)] as const] : [],
  );
  const wrong = "import { Epoch } from '@iod/astro';\nEpoch.parse(2025);";
  const faults = typeFaults(new Map([...modules, ['wrong', wrong]]));
  expect(faults).toEqual([expect.stringContaining('Epoch.parse(2025)')]);
});

it.each(
  pages.filter(({ blocks }) => blocks.sh ?? blocks.ts).map(({ path, blocks }) => [path, blocks] as const),
)('%s runs, and prints what it says', async (_, { sh = [], ts = [], text = [] }) => {
  const [before, folder] = [process.cwd(), scratchFolder()];
  cpSync(join(ROOT, 'examples'), join(folder, 'examples'), { recursive: true });
  process.chdir(folder);
  try {
    const lines = (await runCommands(sh)).split('\n').filter(Boolean);
    const shown = text.filter((block) => block.startsWith('Track ')).flatMap((block) => block.split('\n'));
    const missing = shown.filter((line) => /\w/.test(line) && !lines.some((one) => agrees(one, line, true)));
    expect.soft(missing, 'lines that were not printed').toEqual([]);
    await runModule(moduleOf(ts));
  } finally {
    process.chdir(before);
  }
});

describe('a wrong sample fails', () => {
  it.each([
    'console.log(1.26); // 1.2',
    'console.log(1.001); // 1',
    'console.log(102); // about 100 km',
    'console.log(1); // 1 2',
    "console.log('weak'); // ok",
    'if (false) console.log(1); // 1',
    'undeclared();',
  ])('%s', (code) => expect(runModule(moduleOf([code]))).rejects.toThrow());

  it.each(['iod solve absent.csv', 'npx pnpm@10 iod solve --absent', 'pnpm absent', 'python3 plot.py'])(
    '%s',
    (command) => expect(runCommands([command])).rejects.toThrow(),
  );
});
