import type { Scalar } from '@iod/da';
import { EARTH_ROTATION_RATE, SPEED_OF_LIGHT } from '../constants.js';
import { orientationAt, type EarthOrientation } from '../earth/orientation.js';
import { trueEquatorAt } from '../earth/precession-nutation.js';
import { earthRotationAngle } from '../earth/rotation.js';
import { ASTRONOMICAL_UNIT, sunPosition } from '../earth/sun.js';
import { product, rotationX, rotationY, rotationZ } from '../geometry/rotation.js';
import type { State } from '../geometry/state.js';
import { add, cross, dot, realVector, scale, squaredNorm, subtract, type Vec3 } from '../geometry/vector.js';
import { twoBodyAcceleration } from '../orbits/gravity.js';
import type { Epoch } from '../time/epoch.js';
import { densityProfile, heightOf, type DensityProfile } from './atmosphere.js';
import { fullSettings, type FullDynamics, type FullSettings } from './dynamics.js';
import { vectorAt, type ForceFormula, type Forces } from './forces.js';
import { geopotential } from './geopotential.js';
import { interpolated } from './interpolated.js';
import { moonPosition } from './moon.js';
import { sunlitShare } from './shadow.js';

/** km³/s². */
const [SUN_MU, MOON_MU] = [1.3271244e11, 4902.8];
/** The pressure of sunlight at one astronomical unit, N/m², from 1361 W/m². */
export const SOLAR_PRESSURE = 1361 / (1000 * SPEED_OF_LIGHT);

/** km/s. */
const SLOWEST_WIND = 1e-3;

/** Where each of the conditions starts. The recoil is the Earth's own fall towards the Sun and the Moon. */
const [POLE, SUN, MOON, RECOIL, AXES, SUNLIGHT, AIR] = [0, 3, 6, 9, 12, 21, 22];

// A formula is kept for as long as its settings are, and its compilations with it.
const DEFAULT_DYNAMICS: FullDynamics = { model: 'full' };
const formulas = new WeakMap<FullDynamics, ForceFormula>();

export function fullForces(
  given: 'full' | FullDynamics,
  epoch: Epoch,
  earthOrientation?: EarthOrientation,
): Forces {
  const dynamics = given === 'full' ? DEFAULT_DYNAMICS : given;
  const settings = fullSettings(dynamics);
  const formula = formulas.get(dynamics) ?? formulaFor(settings);
  formulas.set(dynamics, formula);

  // Gravity is not moved by what these change within months, so a table need not reach beyond `epoch`.
  const values = orientationAt(epoch, earthOrientation);
  const wobble = product(rotationX(-values.yp), rotationY(-values.xp));
  const startAngle = earthRotationAngle(epoch, values);
  const slowAt = interpolated(epoch, (time) => slowConditions(time, settings));
  const conditionsAt = (seconds: number, position: Vec3): number[] => {
    const conditions = slowAt(seconds);
    const axes = product(wobble, rotationZ(startAngle + EARTH_ROTATION_RATE * seconds), [
      vectorAt(conditions, AXES),
      vectorAt(conditions, AXES + 3),
      vectorAt(conditions, POLE),
    ]);
    const height = heightOf(realVector(position), vectorAt(conditions, POLE)).value;
    const sunlight = sunlitShare(position, vectorAt(conditions, SUN));
    conditions.length = AXES;
    conditions.push(...axes[0], ...axes[1], ...axes[2], sunlight, ...densityProfile(height));
    return conditions;
  };
  return { conditionsAt, formula };
}

/** The conditions up to the first two axes, which do not yet turn with the Earth. */
function slowConditions(epoch: Epoch, { forces }: FullSettings): number[] {
  const { fromGcrf, siderealLead } = trueEquatorAt(epoch);
  const [x, y, pole] = product(rotationZ(siderealLead), fromGcrf);
  const [sun, moon] = [sunPosition(epoch), moonPosition(epoch)];
  const bySun = forces.includes('sun') ? twoBodyAcceleration(sun, SUN_MU) : [0, 0, 0];
  const byMoon = forces.includes('moon') ? twoBodyAcceleration(moon, MOON_MU) : [0, 0, 0];
  return [...pole, ...sun, ...moon, ...bySun.map((part, k) => part + byMoon[k]), ...x, ...y];
}

function formulaFor({ gravity, spacecraft, forces }: FullSettings): ForceFormula {
  const harmonics = forces.includes('geopotential') ? geopotential(gravity) : undefined;
  const { areaToMassM2PerKg, dragCoefficient, reflectivity } = spacecraft;
  const sunMu = forces.includes('sun') ? SUN_MU : 0;
  const hasMoon = forces.includes('moon');
  // Sunlight falls off as gravity does, so it acts as a negative mass in the Sun, km³/s².
  const light = forces.includes('radiation')
    ? (SOLAR_PRESSURE * reflectivity * areaToMassM2PerKg * ASTRONOMICAL_UNIT ** 2) / 1000
    : 0;
  const ballistic = forces.includes('drag') ? dragCoefficient * areaToMassM2PerKg : 0;

  return (state, conditions) => {
    const { position } = state;
    let sum = add(twoBodyAcceleration(position), vectorAt(conditions, RECOIL));
    if (harmonics) {
      const [x, y, z] = [0, 3, 6].map((row) => vectorAt(conditions, AXES + row));
      const fixed = harmonics([dot(position, x), dot(position, y), dot(position, z)]);
      sum = add(sum, add(add(scale(x, fixed[0]), scale(y, fixed[1])), scale(z, fixed[2])));
    }
    if (hasMoon) sum = add(sum, twoBodyAcceleration(subtract(position, vectorAt(conditions, MOON)), MOON_MU));
    if (sunMu > 0 || light > 0) {
      const fromSun = subtract(position, vectorAt(conditions, SUN));
      const inverseCube = squaredNorm(fromSun).pow(-1.5);
      const push = inverseCube.mul(conditions[SUNLIGHT]).mul(light).sub(inverseCube.mul(sunMu));
      sum = add(sum, scale(fromSun, push));
    }
    if (ballistic === 0) return sum;
    const [height, constant, linear, quadratic] = conditions.slice(AIR);
    return add(
      sum,
      drag(state, vectorAt(conditions, POLE), [height, constant, linear, quadratic], ballistic),
    );
  };
}

/** Against air that turns with the Earth. `ballistic` is the drag coefficient × area ÷ mass, m²/kg. */
function drag<T extends Scalar<T>>(
  { position, velocity }: State<T>,
  pole: Vec3<T | number>,
  [height, constant, linear, quadratic]: DensityProfile<T | number>,
  ballistic: number,
): Vec3<T> {
  const throughAir = add(velocity, scale(cross(position, pole), EARTH_ROTATION_RATE));
  const rise = heightOf(position, pole).sub(height);
  const density = rise.mul(quadratic).add(linear).mul(rise).add(constant).exp();
  // The floor keeps the speed expandable for a geostationary object, which is at rest in that air.
  const speed = squaredNorm(throughAir)
    .add(SLOWEST_WIND ** 2)
    .sqrt();
  return scale(throughAir, density.mul(speed).mul(-0.5 * 1000 * ballistic));
}
