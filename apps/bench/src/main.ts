import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { benchmarkBatch } from './batch.js';
import { benchmarkDaiod } from './daiod.js';
import { benchmarkAccuracy, benchmarkDetermine } from './determine/suite.js';
import { benchmarkMemory, benchmarkStart } from './engine/footprint.js';
import { openPeer } from './engine/peers.js';
import { benchmarkSparse } from './engine/sparse.js';
import { benchmarkKernels, benchmarkPeers } from './engine/suite.js';
import { benchmarkKinematic } from './kinematic.js';
import { benchmarkOotk } from './ootk/suite.js';
import { benchmarkPosterior, benchmarkPosteriorCoverage } from './posterior.js';
import { benchmarkSampling } from './sampling.js';
import type { Plan } from './timing.js';
import { benchmarkTrack } from './track.js';
import { UsageError } from './usage.js';

interface Settings {
  readonly dace?: string;
  readonly gtpsa?: string;
}

const FULL: Plan = { rounds: 5, batches: 5, batchSeconds: 0.025 };
const QUICK: Plan = { rounds: 1, batches: 3, batchSeconds: 0.015 };

function besidePeers(plan: Plan, settings: Settings): void {
  const scratch = mkdtempSync(join(tmpdir(), 'iod-bench-'));
  try {
    // pnpm runs scripts from the repository's root, and says where the user was.
    const rootOf = (path?: string): string | undefined => path && resolve(process.env.INIT_CWD ?? '.', path);
    const peers = (['dace', 'gtpsa'] as const).map((key) => openPeer(key, rootOf(settings[key]), scratch));
    benchmarkPeers(peers, plan);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

const SUITES: Record<string, (plan: Plan, settings: Settings) => void> = {
  peers: besidePeers,
  kernels: benchmarkKernels,
  sparse: benchmarkSparse,
  start: benchmarkStart,
  memory: benchmarkMemory,
  track: benchmarkTrack,
  daiod: benchmarkDaiod,
  sampling: benchmarkSampling,
  posterior: benchmarkPosterior,
  'posterior-coverage': benchmarkPosteriorCoverage,
  kinematic: benchmarkKinematic,
  determine: benchmarkDetermine,
  accuracy: benchmarkAccuracy,
  ootk: benchmarkOotk,
  batch: benchmarkBatch,
};

const USAGE = `Usage: pnpm bench [SUITE...] [--quick] [--dace DIR] [--gtpsa DIR]
  SUITE    ${Object.keys(SUITES).join(', ')}; all by default
  --quick  fewer and shorter batches
  --dace   an installation of DACE: include/dace/dace.h and lib/libdace_s.a
  --gtpsa  a folder with mad_tpsa.h and libgtpsa.a; needs LAPACK`;

function main(): void {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      dace: { type: 'string' },
      gtpsa: { type: 'string' },
      quick: { type: 'boolean' },
      help: { type: 'boolean' },
    },
  });
  if (values.help) return console.log(USAGE);
  const unknown = positionals.find((name) => !Object.hasOwn(SUITES, name));
  if (unknown) throw new UsageError(`there is no suite "${unknown}"`);
  console.log(`Node ${process.versions.node} on ${cpus().length} × ${cpus()[0]?.model}`);
  for (const name of positionals.length > 0 ? positionals : Object.keys(SUITES))
    SUITES[name](values.quick ? QUICK : FULL, values);
}

try {
  main();
} catch (error) {
  const { code, message } = error as NodeJS.ErrnoException;
  if (!(error instanceof UsageError || code?.startsWith('ERR_PARSE_ARGS'))) throw error;
  console.error(`bench: ${message}\n${USAGE}`);
  process.exitCode = 2;
}
