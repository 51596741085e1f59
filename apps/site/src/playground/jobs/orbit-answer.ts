import type { Interval, State, Track } from '@iod/astro';
import { determineOrbit, type Determination, type DetermineOptions } from '@iod/determine';
import { writeJsonLine, writeSummary } from '@iod/formats';
import { PlotError } from '@iod/plot';
import { plotCloud, plotCorner, plotPatches, plotResiduals, plotSky } from '@iod/report';
import { OrbitCloud, saveSolution } from '@iod/solvers';
import type { Answer, Tell } from '../messages.js';

/** Solves a track, and puts its orbit into words and figures. `warnings` are those of reading it. */
export function answerForTrack(
  track: Track,
  options: DetermineOptions,
  tell: Tell,
  { truth, warnings = [] }: { truth?: State; warnings?: readonly string[] },
): Answer {
  tell({ kind: 'stage', stage: `Solving ${track.observations.length} observations` });
  const found = determineOrbit(track, options);
  const solution = { ...found, warnings: [...found.warnings, ...warnings] };
  tell({ kind: 'stage', stage: 'Bounding and drawing the orbits' });
  const isWeak = solution.status === 'weak';
  return {
    heading: `Track ${track.id}: ${isWeak ? 'weak, so read the warnings' : 'ok'}`,
    isDoubtful: isWeak,
    facts: factsOf(solution, truth),
    warnings: solution.warnings,
    figures: figuresOf(solution, track, truth),
    listing: { title: 'The orbit, as iod solve prints it', text: writeSummary(solution) },
    download: { name: 'orbit.jsonl', text: writeJsonLine(solution, { saved: saveSolution(solution) }) },
  };
}

function figuresOf(solution: Determination, track: Track, truth?: State): Answer['figures'] {
  const kinds = [...new Set(solution.residuals.map(({ kind }) => kind))];
  const plots = [
    { caption: 'The orbits in semi-major axis and eccentricity', plot: () => plotCloud(solution, { truth }) },
    { caption: 'The patches of the set', plot: () => plotPatches(solution) },
    ...kinds.map((kind) => ({
      caption: `The residuals in ${kind} against time`,
      plot: () => plotResiduals(solution, { kind }),
    })),
    { caption: 'The track on the sky', plot: () => plotSky(track, solution) },
    { caption: 'The elements in pairs', plot: () => plotCorner(solution, { truth }), isLarge: true },
  ];
  return plots.flatMap(({ plot, ...figure }) => {
    try {
      return { ...figure, svg: plot() };
    } catch (error) {
      // Some do not apply: a cloud has no patches.
      if (error instanceof PlotError) return [];
      throw error;
    }
  });
}

function factsOf({ method, distribution }: Determination, truth?: State): Answer['facts'] {
  const { a, e } = distribution.bounds();
  const confidence = `${100 * distribution.confidence}%`;
  const facts: [string, string][] = [
    ['Method', method],
    distribution instanceof OrbitCloud
      ? ['Weighted orbits', `${distribution.orbits.length}`]
      : ['Patches', `${distribution.map.patches.length}`],
    [`a at ${confidence} (km)`, spanOf(a, 1)],
    [`e at ${confidence}`, spanOf(e, 4)],
  ];
  if (!truth) return facts;
  const isHeld = distribution.confidenceLevelOf(truth) <= distribution.confidence;
  return [...facts, ['The true orbit', `${isHeld ? 'inside' : 'outside'} the ${confidence} region`]];
}

/** Rounds outwards, so that the span never looks tighter than it is. */
function spanOf([low, high]: Interval, decimals: number): string {
  const end = (value: number | null, round: (value: number) => number): string =>
    value === null ? 'open' : (round(value * 10 ** decimals) / 10 ** decimals).toFixed(decimals);
  return `${end(low, Math.floor)} to ${end(high, Math.ceil)}`;
}
