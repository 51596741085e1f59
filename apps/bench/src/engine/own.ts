/** Times our engine on the job that comes on standard input. Like a peer, it gets a process of its own. */
import { readFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import type { Backend } from '@iod/da';
import { timeCalls, type Plan } from '../timing.js';
import { flatten, prepare, type Job } from './jobs.js';

const [job, plan, backend] = deserialize(readFileSync(0)) as [Job, Plan, Backend];
const { seconds, result } = timeCalls(prepare(job, backend), plan);
process.stdout.write(serialize({ seconds, values: flatten(result, job) }));
