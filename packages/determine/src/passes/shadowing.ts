// A fit across days asks for the same times again and again, of orbits that differ by a few km. One of them is
// integrated. The others move secularly, plus what that misses on the integrated one, which leaves about a
// thousandth of their distance from it.

import { add, earthPole, realState, stateValue, type State, type Vec3 } from '@iod/astro';
import { FitProblem } from '@iod/fit/internal';
import { difference, statesAt, type Motion } from '@iod/solvers/internal';
import { secularOrbit } from '../secular.js';

/** An integrated orbit: by time, its secular position and what must be added to the secular state. */
interface Leader {
  readonly seconds: number;
  readonly byTime: ReadonlyMap<number, { readonly position: Vec3; readonly defect: State }>;
}

// An orbit that strays from every leader by more than this share of its radius becomes one itself.
const REACH = 2e-3;
const MOST_LEADERS = 16;

/** The same problem, far quicker on orbits near those that it has already seen. */
export function shadowed(problem: FitProblem): FitProblem {
  const { settings, sightings } = problem.parts;
  const exact = settings.motion;
  if (!exact) return problem;
  const pole = earthPole(problem.epoch);
  const known = new Set(sightings.map(({ seconds }) => seconds));
  const leaders: Leader[] = [];

  function lead(state: State, seconds: number): Leader | undefined {
    const [times, orbit] = [[...known], secularOrbit(realState(state), pole)];
    if (!orbit) return undefined;
    const entries = statesAt({ state, seconds, motion: exact }, times).map((integrated, n) => {
      const { position, velocity } = stateValue(orbit.at(times[n] - seconds));
      const defect = {
        position: minus(integrated.position, position),
        velocity: minus(integrated.velocity, velocity),
      };
      return [times[n], { position, defect }] as const;
    });
    leaders.unshift({ seconds, byTime: new Map(entries) });
    leaders.splice(MOST_LEADERS);
    return leaders[0];
  }

  const motion: Motion = (given, times) => {
    const { state, seconds } = given;
    const orbit = times.length > 1 && times.every((time) => known.has(time)) && secularOrbit(state, pole);
    if (!orbit) return exact(given, times);
    const states = times.map((time) => orbit.at(time - seconds));
    const places = states.map((each) => stateValue(each).position);
    const isNear = ({ byTime }: Leader): boolean =>
      places.every(
        (place, n) =>
          Math.hypot(...difference(place, byTime.get(times[n])?.position as Vec3)) <
          REACH * Math.hypot(...place),
      );
    const leader =
      leaders.find((each) => each.seconds === seconds && isNear(each)) ?? lead(stateValue(state), seconds);
    if (!leader) return exact(given, times);
    return states.map(({ position, velocity }, n) => {
      const defect = leader.byTime.get(times[n])?.defect as State;
      return { position: add(position, defect.position), velocity: add(velocity, defect.velocity) };
    });
  };
  return new FitProblem({ ...problem.parts, settings: { ...settings, motion } });
}

function minus(a: Vec3, b: Vec3): Vec3 {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}
