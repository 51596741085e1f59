/** The native engines: our drivers, compiled against an installation that the user points to. */
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plan } from '../timing.js';
import { UsageError } from '../usage.js';
import { RK4, type Job, type Work } from './jobs.js';

/** The time that a call took in each batch, and the numbers that it gave. */
export interface Measurement {
  readonly seconds: number[];
  readonly values: number[];
}

export interface Peer {
  readonly name: string;
  /** Nothing, if the peer is missing or has no such function. */
  readonly measure: (job: Job, plan: Plan) => Measurement | undefined;
  readonly isMissing: boolean;
}

const DRIVERS = {
  dace: { name: 'DACE', header: 'dace/dace.h', library: 'libdace_s.a', link: [], lacks: [] },
  gtpsa: {
    name: 'GTPSA',
    header: 'mad_tpsa.h',
    library: 'libgtpsa.a',
    link: ['-llapack'],
    lacks: ['rk4', 'rk4-eager', 'evaluate'],
  },
} satisfies Record<string, { name: string; header: string; library: string; link: string[]; lacks: Work[] }>;

function folderWith(root: string, subfolders: readonly string[], file: string): string {
  const folder = subfolders.map((sub) => join(root, sub)).find((place) => existsSync(join(place, file)));
  if (folder) return folder;
  throw new UsageError(`${file} is not in ${root}, nor in its ${subfolders.slice(1).join(' or ')} folder`);
}

function encode({ work, variables, order, operands, points }: Job, { batches, batchSeconds }: Plan): string {
  const head = [work, variables, order, batches, batchSeconds, RK4.steps, RK4.stepSize, operands.length];
  const body = operands.map((terms) => [terms.length, ...terms.flat(2)].join(' '));
  return [...head, ...body, points.length, points.join(' ')].join('\n');
}

/** `scratch` is a folder for the compiled driver. */
export function openPeer(key: keyof typeof DRIVERS, root: string | undefined, scratch: string): Peer {
  const { name, header, library, link, lacks } = DRIVERS[key];
  if (!root) return { name, isMissing: true, measure: () => undefined };
  const program = join(scratch, key);
  const source = fileURLToPath(new URL(`../../drivers/${key}.cpp`, import.meta.url));
  const headers = folderWith(root, ['.', 'include'], header);
  const archive = join(folderWith(root, ['.', 'lib', 'lib64'], library), library);
  const compiler = process.env.CXX ?? 'c++';
  try {
    const flags = ['-O3', '-std=c++17', `-I${headers}`, source, archive, ...link, '-o', program];
    execFileSync(compiler, flags, { stdio: 'inherit' });
  } catch {
    throw new UsageError(`${compiler} could not compile the ${name} driver; set CXX to choose a compiler`);
  }
  return {
    name,
    isMissing: false,
    measure(job, plan) {
      if ((lacks as Work[]).includes(job.work)) return undefined;
      const output = execFileSync(program, {
        input: encode(job, plan),
        encoding: 'utf8',
        maxBuffer: 2 ** 28,
      });
      const [seconds, values] = output.split('\n').map((line) => line.trim().split(' ').map(Number));
      return { seconds, values };
    },
  };
}
