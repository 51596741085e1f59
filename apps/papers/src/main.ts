import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { redoArmellinDiLizia } from './armellin-di-lizia/campaign.js';
import { redoLosacco } from './losacco-2022/campaign.js';
import { prepareFolder, writeFiles } from './output.js';
import type { Paper } from './paper.js';
import { mapInThreads } from './parallel.js';
import { redoTao } from './tao-2020/campaign.js';
import { UsageError } from './usage.js';
import { redoZhang } from './zhang-2020/campaign.js';

const PAPERS: Record<string, Paper> = {
  'armellin-di-lizia': redoArmellinDiLizia,
  'losacco-2022': redoLosacco,
  'tao-2020': redoTao,
  'zhang-2020': redoZhang,
};

const DEFAULT_FOLDER = 'papers-output';
const MAX_CASES = 20_000;
const MAX_JOBS = 256;

const USAGE = `Usage: pnpm papers [PAPER...] [--quick] [--cases N] [--seed N] [--jobs N] [--out FOLDER]
Redoes a paper's tables and figures, as a Markdown page and SVG files.
  PAPER    ${Object.keys(PAPERS).join(', ')}; all by default
  --quick  a small sample
  --cases  how many passes or samples to draw, up to ${MAX_CASES}; the paper's number by default
  --seed   of the cases and their noise; 0 by default
  --jobs   threads; one for each core by default
  --out    ${DEFAULT_FOLDER} by default`;

function wholeNumber(flag: string, text: string | undefined, low: number, high: number): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= low && Number(text) <= high) return Number(text);
  throw new UsageError(`--${flag} must be a whole number from ${low} to ${high}, not "${text}"`);
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      quick: { type: 'boolean' },
      cases: { type: 'string' },
      seed: { type: 'string' },
      jobs: { type: 'string' },
      out: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return console.log(USAGE);
  const unknown = positionals.find((name) => !Object.hasOwn(PAPERS, name));
  if (unknown !== undefined) throw new UsageError(`there is no paper "${unknown}"`);
  const isQuick = values.quick ?? false;
  const cases = wholeNumber('cases', values.cases, 1, MAX_CASES);
  const seed = wholeNumber('seed', values.seed, 0, 2 ** 32 - 1) ?? 0;
  const jobs = wholeNumber('jobs', values.jobs, 1, MAX_JOBS) ?? availableParallelism();
  const flags = [isQuick && '--quick', cases && `--cases ${cases}`, seed && `--seed ${seed}`].filter(Boolean);
  // pnpm runs scripts from the repository's root, and says where the user was.
  const folder = resolve(process.env.INIT_CWD ?? '.', values.out ?? DEFAULT_FOLDER);
  prepareFolder(folder);

  for (const label of new Set(positionals.length > 0 ? positionals : Object.keys(PAPERS))) {
    const files = await PAPERS[label]({
      ...{ isQuick, cases, seed, jobs },
      command: ['pnpm papers', label, ...flags].join(' '),
      map: (module, tasks) => mapInThreads(module, tasks, { label, jobs }),
    });
    writeFiles(folder, files);
    for (const name of Object.keys(files)) console.log(join(folder, name));
  }
}

try {
  await main();
} catch (error) {
  const { code, message } = error as NodeJS.ErrnoException;
  if (!(error instanceof UsageError || code?.startsWith('ERR_PARSE_ARGS'))) throw error;
  console.error(`papers: ${message}\n${USAGE}`);
  process.exitCode = 2;
}
