/** In a new process: the seconds from `new Algebra` to the first product of dense operands, made on the way. */
import { readFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { Algebra } from '@iod/da';
import type { Job } from './jobs.js';

const { variables, order, operands } = deserialize(readFileSync(0)) as Job;
const start = performance.now();
const da = new Algebra({ variables, order });
da.fromTerms(operands[0]).mul(da.fromTerms(operands[1]));
process.stdout.write(serialize((performance.now() - start) / 1000));
