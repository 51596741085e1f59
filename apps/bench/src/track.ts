/** One track through the built command, from process start to exit, beside a Node process that does nothing. */
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { formatRatio, formatSeconds, startTable } from './table.js';
import { median, type Plan } from './timing.js';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const TRACKS = [
  {
    file: 'optical.csv',
    flags: '--sigma-angle 1arcsec --corrections astrometric',
    methods: ['auto', 'gauss'],
  },
  {
    file: 'radar.tdm',
    flags: '--sigma-angle 0.02deg --sigma-range 25m --two-way round-trip',
    methods: ['auto', 'lambert'],
  },
];

function wallSeconds(parameters: string[], { batches }: Plan): number {
  const once = (): number => {
    const start = performance.now();
    execFileSync(process.execPath, parameters, { cwd: ROOT, stdio: 'pipe' });
    return (performance.now() - start) / 1000;
  };
  return median(Array.from({ length: batches }, once));
}

export function benchmarkTrack(plan: Plan): void {
  const print = startTable('One track, from process start to exit', [
    'Track, method',
    'Wall time',
    '÷ empty Node',
  ]);
  const empty = wallSeconds(['--eval', '0'], plan);
  for (const { file, flags, methods } of TRACKS) {
    for (const method of methods) {
      const command = `apps/cli/dist/main.js solve examples/${file} ${flags} --sites examples/sites.csv --method ${method}`;
      const seconds = wallSeconds(command.split(' '), plan);
      print([`${file}, ${method}`, formatSeconds(seconds), formatRatio(seconds / empty)]);
    }
  }
}
