// Two orbits that both fit a pass differ by a smooth function of time. A few observations therefore tell the
// difference at all of them, and a track of any length costs about as much as five observations.

import type { State } from '@iod/astro';
import type { Taylor } from '@iod/da';
import type { FitProblem, Linearisation, TimedState } from '@iod/fit/internal';
import { anglePair, difference, times, type Sighting } from '@iod/solvers/internal';
import { passesOf } from './passes.js';
import { triangleOf } from './triangle.js';

/** Rows with the sum of squares of a problem's, at a state of first-order polynomials in `unknowns` variables. */
export type Lineariser = (state: State<Taylor>, unknowns: number) => Linearisation;

const FEWEST_NODES = 5;
/** A node is added for each of these: radians that an angle sweeps, and seconds with angles and without. */
const [RADIANS_A_NODE, SECONDS_A_NODE, BLIND_SECONDS_A_NODE] = [0.15, 1200, 30];
/** A polynomial of higher degree would be ill-conditioned, so such a pass is left whole. */
const MOST_NODES = 24;

/** The problem near the orbits that fit, of which `anchor` is one. States hold at the anchor's time. */
export function compress(problem: FitProblem, anchor: TimedState): Lineariser {
  const { seconds } = anchor;
  const series = seriesOf(problem).map((sightings) => ({ sightings, nodes: nodesOf(sightings) }));
  const kept = new Set(series.flatMap(({ nodes }) => nodes.map(({ index }) => index)));
  if (kept.size > 0.7 * problem.parts.sightings.length) return uncompressed(problem, seconds);

  const few = problem.only(({ index }) => kept.has(index));
  const rowOf = new Map(problem.measurements.map(({ index, kind }, row) => [`${index} ${kind}`, row]));
  const homeOf = new Map(series.flatMap((each) => each.nodes.map((node) => [node.index, { ...each, node }])));
  const influences = few.measurements.map(({ index, kind }) => {
    const { sightings, nodes, node } = homeOf.get(index) as (typeof series)[0] & { node: Sighting };
    const column = problem.measurements.map(() => 0);
    for (const sighting of nodes === sightings ? [node] : sightings)
      column[rowOf.get(`${sighting.index} ${kind}`) as number] =
        sighting === node ? 1 : lagrange(nodes, node, sighting.seconds);
    return problem.whitening.apply(column);
  });
  const triangle = triangleOf([...influences, problem.residuals(anchor)]);
  const factor = triangle.map((row) => row.slice(0, -1));
  const atAnchor = triangle.map((row) => row[row.length - 1]);
  const anchored = difference(
    few.measurements.map(({ observed }) => observed),
    few.offsets(anchor),
  );
  return (state, unknowns) => {
    const computed = few.computed({ state, seconds });
    const gradients = computed.map((value) => value.gradient());
    const changes = computed.map(({ value }, n) => value - anchored[n]);
    return {
      residuals: difference(atAnchor, times(factor, changes)),
      columns: Array.from({ length: unknowns }, (_, k) =>
        times(
          factor,
          gradients.map((row) => row[k]),
        ),
      ),
    };
  };
}

export function uncompressed(problem: FitProblem, seconds: number): Lineariser {
  return (state, unknowns) => problem.lineariseIn({ state, seconds }, unknowns);
}

/** The sightings of each pass of each sensor. */
function seriesOf(problem: FitProblem): Sighting[][] {
  const sensors = new Map<string, Sighting[]>();
  for (const sighting of problem.parts.sightings) {
    const { site, transmitter } = sighting.observation;
    const key = JSON.stringify([site.id, site.itrfPosition, transmitter?.id, sighting.kinds]);
    if (!sensors.get(key)?.push(sighting)) sensors.set(key, [sighting]);
  }
  return [...sensors.values()].flatMap(passesOf);
}

/** Leja's points: each is as far as can be from those before, which keeps interpolation stable at uneven times. */
function nodesOf(series: Sighting[]): Sighting[] {
  const span = series[series.length - 1].seconds - series[0].seconds;
  const angles = anglePair(series[0].observation);
  const sweepOf = (values: number[]): number =>
    values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));
  const swept = (angles ?? []).map((kind) => {
    const values = series.map(({ observation }) => observation[kind] as number);
    // An angle that passes through zero has not swept the whole circle.
    return Math.min(sweepOf(values), sweepOf(values.map((x) => (x + 3 * Math.PI) % (2 * Math.PI))));
  });
  const extra = angles
    ? Math.max(...swept) / RADIANS_A_NODE + span / SECONDS_A_NODE
    : span / BLIND_SECONDS_A_NODE;
  const count = FEWEST_NODES + Math.floor(extra);
  if (series.length <= count || count > MOST_NODES || span === 0) return series;
  const nodes = [series[0]];
  const products = series.map(() => 1);
  while (nodes.length < count) {
    const latest = nodes[nodes.length - 1].seconds;
    series.forEach(({ seconds }, n) => (products[n] *= Math.abs(seconds - latest) / span));
    const farthest = products.reduce((best, product, n) => (product > products[best] ? n : best), 0);
    if (products[farthest] === 0) break;
    nodes.push(series[farthest]);
  }
  return nodes;
}

function lagrange(nodes: readonly Sighting[], node: Sighting, seconds: number): number {
  return nodes.reduce(
    (product, other) =>
      other === node ? product : (product * (seconds - other.seconds)) / (node.seconds - other.seconds),
    1,
  );
}
