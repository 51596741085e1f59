import { EGM96 } from './egm96.js';
import { requireRecord, requireThat, requireWithin } from './errors.js';
import { checkGravityField, type GravityField } from './gravity-field.js';

/** Point-mass gravity; that and the Earth's oblateness; or every `Force`. */
export type DynamicsName = 'kepler' | 'j2' | 'full';

/** What `'full'` adds to point-mass gravity. */
export type Force = 'geopotential' | 'sun' | 'moon' | 'radiation' | 'drag';

/** The object as a sphere. A value left out is that of `DEFAULT_SPACECRAFT`. */
export interface Spacecraft {
  /** Cross-section over mass, m²/kg. */
  readonly areaToMassM2PerKg?: number;
  /** It has no unit. */
  readonly dragCoefficient?: number;
  /** The coefficient of radiation pressure: 1 absorbs all light, and 2 sends it all back. */
  readonly reflectivity?: number;
}

/** `'full'` with settings of your own. */
export interface FullDynamics {
  readonly model: 'full';
  /** Default `EGM96`. */
  readonly gravity?: GravityField;
  /** Default `DEFAULT_SPACECRAFT`. */
  readonly spacecraft?: Spacecraft;
  /** The forces to keep. Default: all. */
  readonly forces?: readonly Force[];
}

/** A force model, as plain data that JSON can hold. */
export type Dynamics = DynamicsName | FullDynamics;

/** `FullDynamics` with its defaults filled in. */
export interface FullSettings extends Required<FullDynamics> {
  readonly spacecraft: Required<Spacecraft>;
}

/** A typical intact satellite or rocket body. */
export const DEFAULT_SPACECRAFT: Required<Spacecraft> = {
  areaToMassM2PerKg: 0.01,
  dragCoefficient: 2.2,
  reflectivity: 1.3,
};

const NAMES: readonly unknown[] = ['kepler', 'j2', 'full'];
const FORCES: readonly Force[] = ['geopotential', 'sun', 'moon', 'radiation', 'drag'];
const SPACECRAFT_LIMITS = {
  areaToMassM2PerKg: { name: 'The ratio of area to mass', highest: 100, unit: ' m²/kg' },
  dragCoefficient: { name: 'The drag coefficient', highest: 10, unit: '' },
  reflectivity: { name: 'The reflectivity', highest: 2, unit: '' },
};

/** The name of a force model, without its settings. */
export function dynamicsName(dynamics: Dynamics): DynamicsName {
  return typeof dynamics === 'string' ? dynamics : dynamics.model;
}

/** The `gravity` of the measurement models that goes with a force model. */
export function measuredGravity(dynamics: Dynamics): 'point-mass' | 'j2' {
  return dynamics === 'kepler' ? 'point-mass' : 'j2';
}

/** The value, if it is a valid `Dynamics`. Throws `DynamicsError`. */
export function checkDynamics(value: unknown): Dynamics {
  if (typeof value !== 'object' || value === null) {
    requireThat(NAMES.includes(value), 'The dynamics', 'kepler, j2 or full', value);
    return value as DynamicsName;
  }
  const keys = ['model', 'gravity', 'spacecraft', 'forces'];
  const { model, gravity, spacecraft = {}, forces = [] } = requireRecord('The dynamics', value, keys);
  requireThat(model === 'full', 'A model with settings', 'full', model);
  if (gravity !== undefined) checkGravityField(gravity);
  const given = requireRecord('The spacecraft', spacecraft, Object.keys(SPACECRAFT_LIMITS));
  for (const [key, { name, highest, unit }] of Object.entries(SPACECRAFT_LIMITS))
    if (given[key] !== undefined) requireWithin(name, given[key], [0, highest], unit);
  requireThat(Array.isArray(forces), 'The forces', 'a list', forces);
  for (const force of forces as Force[])
    requireThat(FORCES.includes(force), 'A force', `one of ${FORCES.join(', ')}`, force);
  return value as FullDynamics;
}

/** The settings of `'full'` dynamics, with the defaults filled in. */
export function fullSettings(dynamics: 'full' | FullDynamics): FullSettings {
  const { gravity = EGM96, spacecraft = {}, forces = FORCES } = dynamics === 'full' ? {} : dynamics;
  const {
    areaToMassM2PerKg = DEFAULT_SPACECRAFT.areaToMassM2PerKg,
    dragCoefficient = DEFAULT_SPACECRAFT.dragCoefficient,
    reflectivity = DEFAULT_SPACECRAFT.reflectivity,
  } = spacecraft;
  return { model: 'full', gravity, spacecraft: { areaToMassM2PerKg, dragCoefficient, reflectivity }, forces };
}
