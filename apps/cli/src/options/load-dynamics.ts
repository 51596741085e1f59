import { EGM96, truncateGravityField, type Dynamics, type GravityField } from '@iod/astro';
import { readGravityField } from '@iod/formats';
import { UsageError } from '../exit.js';
import { readInput } from '../io/input.js';
import type { DynamicsFlags } from './dynamics.js';

/** The force model that the flags describe, or undefined if they name none. */
export async function loadDynamics(flags: DynamicsFlags): Promise<Dynamics | undefined> {
  const { dynamics, gravity, gravityDegree, areaToMass, dragCoefficient, reflectivity } = flags;
  const settings = {
    '--gravity': gravity,
    '--gravity-degree': gravityDegree,
    '--area-to-mass': areaToMass,
    '--drag-coefficient': dragCoefficient,
    '--reflectivity': reflectivity,
  };
  const given = Object.entries(settings).find(([, value]) => value !== undefined)?.[0];
  if (!given) return dynamics;
  if (dynamics !== 'full') throw new UsageError(`${given} needs --dynamics full`);
  return {
    model: 'full',
    gravity: await loadGravity(flags),
    spacecraft: { areaToMassM2PerKg: areaToMass, dragCoefficient, reflectivity },
  };
}

async function loadGravity({
  gravity,
  gravityDegree: degree,
}: DynamicsFlags): Promise<GravityField | undefined> {
  if (gravity) {
    const { file, bytes } = await readInput(gravity);
    return readGravityField(bytes, { file, degree });
  }
  if (degree === undefined) return undefined;
  const builtIn = EGM96.cosine.length - 1;
  if (degree > builtIn)
    throw new UsageError(`the built-in EGM96 ends at degree ${builtIn}; for ${degree}, pass --gravity FILE`);
  return truncateGravityField(EGM96, degree);
}
