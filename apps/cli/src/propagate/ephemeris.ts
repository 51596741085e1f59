import { type Epoch, Propagator, type Solution, type State } from '@iod/astro';
import type { Ephemeris } from '@iod/formats';
import { type PropagateOptions, propagateSolution } from '@iod/solvers';
import { UsageError } from '../exit.js';
import { dynamicsOf } from './saved.js';

/** The ends of an ephemeris, in either order, and the seconds between its states. */
export interface Span {
  readonly from: Epoch;
  readonly to: Epoch;
  readonly step: number;
}

const MAX_STATES = 100_000;
/** A last step shorter than this share of the others joins the one before: it would spoil interpolation. */
const SHORTEST_SHARE = 0.01;
/** rad. Beyond it, interpolation errs by tens of metres in a low orbit, and grows with the eighth power. */
const WIDEST_STEP = 0.35;

/** Seconds from the start, with both ends. */
function offsetsOver(length: number, step: number): number[] {
  const count = length > 1e-9 ? Math.max(1, Math.ceil(length / step - SHORTEST_SHARE)) : 0;
  if (count >= MAX_STATES) {
    throw new UsageError(
      `The ephemeris would have ${count + 1} states, over the limit of ${MAX_STATES}; pass a longer --step or a shorter span`,
    );
  }
  return [...Array.from({ length: count }, (_, n) => n * step), length];
}

function isCoarse(states: readonly State[], step: number): boolean {
  return states.some(
    ({ position, velocity }) => Math.hypot(...velocity) * step > WIDEST_STEP * Math.hypot(...position),
  );
}

/** The estimate over a span, with the covariance at its ends. The status and the warnings are those of both ends. */
export function ephemerisOf(
  saved: Solution,
  { from, to, step }: Span,
  options: PropagateOptions,
): { solution: Solution; ephemeris: Ephemeris } {
  const [start, stop] = to.secondsSince(from) < 0 ? [to, from] : [from, to];
  const offsets = offsetsOver(stop.secondsSince(start), step);
  const { epoch, state } = saved.distribution;
  const ends = (offsets.length > 1 ? [start, stop] : [stop]).map((end) =>
    end.equals(epoch) ? saved : propagateSolution(saved, end, options),
  );
  const dynamics = options.dynamics ?? dynamicsOf(saved.distribution) ?? 'j2';
  const lead = start.secondsSince(epoch);
  const states = new Propagator(dynamics, epoch).statesAt(
    state,
    offsets.map((offset) => lead + offset),
  );
  const warnings = new Set(ends.flatMap((end) => end.warnings));
  if (states.length > 1 && isCoarse(states, offsets[1]))
    warnings.add('The states are too far apart to interpolate between; pass a shorter --step');
  const status = ends.some((end) => end.status === 'weak') ? 'weak' : 'ok';
  return {
    solution: { ...saved, status, warnings: [...warnings] },
    ephemeris: {
      states: states.map((at, n) => ({ epoch: start.plus(offsets[n]), state: at })),
      distributions: ends.map((end) => end.distribution),
    },
  };
}
