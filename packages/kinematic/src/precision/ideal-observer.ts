import { EARTH_RADIUS, Epoch, Site, type Observer, type SiteCoordinates, type Vec3 } from '@iod/astro';
import { fixedPointMotion, product, rotationZ } from '@iod/astro/internal';
import { checkKeys, requireChoice, requireOption } from '@iod/solvers/internal';

/** A site on one of the paper's Earths, which spin about the z axis. The default is a sphere at rest. */
export interface IdealSite extends Omit<SiteCoordinates, 'id'> {
  /** From the x axis to the Greenwich meridian, rad. Default 0. */
  readonly greenwichAngle?: number;
  /** Default `'sphere'`, of the equatorial radius. */
  readonly shape?: 'sphere' | 'wgs84';
  /** rad/s. Default 0. */
  readonly rotationRate?: number;
  /** Default `'point-mass'`. */
  readonly gravity?: 'point-mass' | 'j2';
}

const KEYS = ['latitudeDeg', 'longitudeDeg', 'heightM', 'greenwichAngle', 'shape', 'rotationRate', 'gravity'];

/**
 * An observer with no precession, polar motion or light time, for studies of geometry. Its `horizon` is the
 * paper's ENZ frame, and its epoch means nothing. For real data use astro's `observerOf`.
 */
export function idealObserver(given: IdealSite): Observer {
  checkKeys(given, KEYS);
  const { greenwichAngle = 0, shape = 'sphere', rotationRate = 0, gravity = 'point-mass' } = given;
  requireChoice('shape', shape, ['sphere', 'wgs84']);
  requireChoice('gravity', gravity, ['point-mass', 'j2']);
  for (const [name, value] of Object.entries({ greenwichAngle, rotationRate }))
    requireOption(Number.isFinite(value), name, 'a finite number', value);
  const { itrfPosition, itrfAxes, heightM } = new Site({ ...given, id: 'ideal' });
  const [x, y, z] = itrfAxes[2].map((component) => component * (EARTH_RADIUS + heightM / 1000));
  const earth = { gcrfToItrf: rotationZ(greenwichAngle), spin: [0, 0, rotationRate] as Vec3 };
  const [position, velocity, acceleration, jerk] = fixedPointMotion(
    shape === 'sphere' ? [x, y, z] : itrfPosition,
    earth,
  );
  return {
    epoch: Epoch.parse('2000-01-01T12:00:00'),
    corrections: 'none',
    receiver: { position, velocity, acceleration, jerk },
    horizon: product(itrfAxes, earth.gcrfToItrf),
    pole: gravity === 'j2' ? [0, 0, 1] : undefined,
  };
}
