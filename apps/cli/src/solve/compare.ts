// `--compare`: which known orbits to set beside a solution, and which of the verdicts to show.

import { type EarthOrientation, Epoch, IodError, type Solution, stateFromArray } from '@iod/astro';
import { compareOrbit, matchOrbits, type ReferenceOrbit, tleSigma } from '@iod/determine';
import { type KnownOrbit, orbitsNamed, readOrbits, type WrittenComparison } from '@iod/formats';
import type { TypedState } from './compare-flags.js';
import type { Setup } from './setup.js';

interface Candidate {
  readonly id: string;
  readonly name?: string;
  /** Throws `IodError` if the orbit cannot be had for a solution at this epoch. */
  readonly near: (epoch: Epoch) => ReferenceOrbit;
}

/** A solution's verdicts, and why any that the user expects is missing. */
export interface Compared {
  readonly comparisons: WrittenComparison[];
  readonly warnings: string[];
}

/** Up to this many orbits are each compared and shown. More are a catalogue, which is searched. */
const FEW = 5;
const MOST_SHOWN = 10;

function typedCandidate({ time, numbers }: TypedState, id: string, positionSigma?: number): Candidate {
  const state = stateFromArray(numbers);
  return { id, near: (epoch) => ({ epoch: time ? Epoch.parse(time) : epoch, state, positionSigma }) };
}

function knownCandidate(orbit: KnownOrbit, sigma?: number): Candidate {
  function near(epoch: Epoch): ReferenceOrbit {
    if (!orbit.meanElements) {
      const error = sigma === undefined ? { covariance: orbit.covariance } : { positionSigma: sigma };
      return { epoch: orbit.epoch, state: orbit.state, ...error };
    }
    const state = orbit.stateAt(epoch);
    return { epoch, state, positionSigma: sigma ?? tleSigma(state, epoch.secondsSince(orbit.epoch)) };
  }
  return { id: orbit.id, name: orbit.name, near };
}

/** Of an object's element sets only the one nearest in time counts. */
function freshest(orbits: readonly KnownOrbit[], epoch: Epoch): KnownOrbit[] {
  const ageOf = (orbit: KnownOrbit): number => Math.abs(orbit.epoch.secondsSince(epoch));
  const kept = new Map<string | KnownOrbit, KnownOrbit>();
  for (const orbit of orbits) {
    const key = orbit.meanElements ? orbit.id : orbit;
    const rival = kept.get(key);
    if (!rival || ageOf(orbit) < ageOf(rival)) kept.set(key, orbit);
  }
  return [...kept.values()];
}

function orError<T>(action: () => T): T | IodError {
  try {
    return action();
  } catch (error) {
    if (error instanceof IodError) return error;
    throw error;
  }
}

/** The function that compares each solution of a run with the orbits of `--compare`. */
export function createComparer(
  { flags, catalogues }: Setup,
  earthOrientation?: EarthOrientation,
): (solution: Solution) => Compared {
  const known = catalogues.flatMap(({ file, bytes }) => readOrbits(bytes, { file, earthOrientation }).orbits);
  const typed = (flags.compare ?? [])
    .filter((other) => 'numbers' in other)
    .map((state, index, all) =>
      typedCandidate(state, all.length > 1 ? `state ${index + 1}` : 'state', flags.compareSigma),
    );
  const candidateOf = (orbit: KnownOrbit): Candidate => knownCandidate(orbit, flags.compareSigma);

  function search({ distribution }: Solution, candidates: readonly Candidate[]): WrittenComparison[] {
    const usable = candidates.flatMap(({ id, name, near }) => {
      const reference = orError(() => near(distribution.epoch));
      return reference instanceof IodError ? [] : { id, name, reference };
    });
    const references = usable.map(({ reference }) => reference);
    return matchOrbits(distribution, references, { earthOrientation })
      .filter(({ isHeld }, rank) => isHeld || rank === 0)
      .map(({ index, ...comparison }) => ({ id: usable[index].id, name: usable[index].name, ...comparison }));
  }

  return (solution) => {
    const { track, distribution } = solution;
    const orbits = freshest(known, distribution.epoch);
    const expected = orbits.length <= FEW ? orbits : orbitsNamed(orbits, track).slice(0, FEW);
    const warnings: string[] = [];
    const comparisons: WrittenComparison[] = [...typed, ...expected.map(candidateOf)].flatMap(
      ({ id, name, near }) => {
        const verdict = orError(() =>
          compareOrbit(distribution, near(distribution.epoch), { earthOrientation }),
        );
        if (!(verdict instanceof IodError)) return { id, name, ...verdict };
        warnings.push(`not compared with ${id}: ${verdict.message}`);
        return [];
      },
    );
    const others = orbits.filter((orbit) => !expected.includes(orbit));
    const found = others.length === 0 ? [] : orError(() => search(solution, others.map(candidateOf)));
    if (found instanceof IodError) warnings.push(`the catalogue was not searched: ${found.message}`);
    else {
      const isAnyHeld = comparisons.some(({ isHeld }) => isHeld);
      if (found.length > MOST_SHOWN)
        warnings.push(
          `${found.length} orbits of the catalogue are held, and the best ${MOST_SHOWN} are listed`,
        );
      if (others.length > 0 && !isAnyHeld && !found[0]?.isHeld)
        warnings.push(`none of the ${orbits.length} orbits of the catalogue is held`);
      comparisons.push(...found.filter(({ isHeld }) => isHeld || !isAnyHeld).slice(0, MOST_SHOWN));
    }
    return { comparisons: comparisons.sort((a, b) => a.confidenceLevel - b.confidenceLevel), warnings };
  };
}
