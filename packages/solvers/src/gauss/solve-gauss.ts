import type { Solution, Track } from '@iod/astro';
import type { SolveOptions } from '../solving/options.js';

export declare function solveGauss(track: Track, options: SolveOptions): Solution;
