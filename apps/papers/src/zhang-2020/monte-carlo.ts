import { predictMeasurements, type State } from '@iod/astro';
import { wrapAngle } from '@iod/astro/internal';
import { kinematicStates, toObsFrame, type Pointing } from '@iod/kinematic';
import { seededNormals } from '@iod/solvers/internal';
import { KINDS, sceneAt, type Earth } from './pass.js';
import { NOISE, SCENARIOS } from './printed.js';

/** One time of one pass. */
export interface Task {
  /** A place in `SCENARIOS`. */
  readonly scenario: number;
  readonly earth: Earth;
  readonly seconds: number;
  readonly runs: number;
  readonly seed: number;
}

/** Root-mean-square errors over the runs that have real roots, in km and km/s. The right root is taken as known. */
export interface Errors extends Task {
  readonly pdop: number;
  readonly vdop: number;
  /** Of the speed across the line of sight, and from its direction. Only for the Earth at rest, and else 0. */
  readonly normError: number;
  readonly directionError: number;
  readonly imaginary: number;
}

export default function monteCarlo(task: Task): Errors {
  const { state: truth, observer } = sceneAt(SCENARIOS[task.scenario], task.earth, task.seconds);
  const exact = predictMeasurements(truth, observer, KINDS);
  const across = ({ velocity }: State, pointing: Pointing): [speed: number, direction: number] => {
    const [x, y] = toObsFrame(velocity, pointing, observer);
    return [Math.sqrt(x * x + y * y), Math.atan2(y, x)];
  };
  const [speed, direction] = across(truth, exact);
  const side = Math.cos(direction) > 0 ? 0 : 1;
  const [draw, correlation] = [seededNormals(task.seed), NOISE.rateJerkCorrelation];
  const sums = [0, 0, 0, 0];
  let real = 0;
  for (let run = 0; run < task.runs; run++) {
    const z = draw();
    const measured = {
      range: exact.range + NOISE.range * z[0],
      az: exact.az + NOISE.angle * z[1],
      el: exact.el + NOISE.angle * z[2],
      rangeRate: exact.rangeRate + NOISE.rangeRate * z[3],
      rangeAccel: exact.rangeAccel + NOISE.rangeAccel * z[4],
      rangeJerk:
        exact.rangeJerk + NOISE.rangeJerk * (correlation * z[3] + Math.sqrt(1 - correlation ** 2) * z[5]),
    };
    const roots = kinematicStates(measured, observer);
    if (roots.length < 2) continue;
    real++;
    const root = roots[side];
    for (let n = 0; n < 3; n++) {
      sums[0] += (root.position[n] - truth.position[n]) ** 2;
      sums[1] += (root.velocity[n] - truth.velocity[n]) ** 2;
    }
    if (task.earth !== 'rest') continue;
    const [ownSpeed, ownDirection] = across(root, measured);
    sums[2] += (ownSpeed - speed) ** 2;
    sums[3] += (speed * wrapAngle(ownDirection - direction)) ** 2;
  }
  const [pdop, vdop, normError, directionError] = sums.map((sum) => Math.sqrt(sum / Math.max(1, real)));
  return { ...task, pdop, vdop, normError, directionError, imaginary: task.runs - real };
}
