// In axes that hold the Earth's pole still, the J2 field never changes. One compilation of a whole step then serves
// every propagation, and that is several times quicker than compiling the forces alone.

import { flow, type FlowOptions, type Scalar } from '@iod/da';
import { product, rotate, rotationX, rotationY, transpose } from '../geometry/rotation.js';
import { stateFromArray, stateToArray, type State } from '../geometry/state.js';
import { add, type Matrix3, type Vec3 } from '../geometry/vector.js';
import { oblateness, twoBodyAcceleration } from '../orbits/gravity.js';

function polarField<T extends Scalar<T>>(components: T[]): T[] {
  const { position, velocity } = stateFromArray(components);
  return [...velocity, ...add(twoBodyAcceleration(position), oblateness(position, [0, 0, 1]))];
}

/** Motion under J2 about a fixed pole, or undefined if a step ends within `nearest` km of the centre. */
export function polarFlow<T extends Scalar<T>>(
  state: State<T>,
  [x, y, z]: Vec3,
  nearest: number,
  options: FlowOptions<T>,
): State<T> | undefined {
  const axes = product(rotationY(Math.asin(x)), rotationX(Math.atan2(-y, z)));
  const start = stateToArray(turned(axes, state));
  const isClear = ([a, b, c]: readonly T[]): boolean =>
    a.value ** 2 + b.value ** 2 + c.value ** 2 > nearest ** 2;
  if (!isClear(start)) return undefined;
  try {
    const onStep = (reached: readonly T[], time: number): void => {
      if (!isClear(reached)) throw new TooNear();
      options.onStep?.(reached, time);
    };
    const end = flow<T>(polarField, start, { ...options, compile: 'keep', onStep });
    return turned(transpose(axes), stateFromArray(end));
  } catch (error) {
    if (error instanceof TooNear) return undefined;
    throw error;
  }
}

class TooNear extends Error {}

function turned<T extends Scalar<T>>(axes: Matrix3, { position, velocity }: State<T>): State<T> {
  return { position: rotate(axes, position), velocity: rotate(axes, velocity) };
}
