import { type EarthOrientation, type Epoch, type Frame, FrameTransform, type Vec3 } from '@iod/astro';

/** The values of `REFERENCE_FRAME` that are read. Only the axes matter, since angles start at the site. */
const AXES = {
  EME2000: 'EME2000',
  J2000: 'EME2000',
  GCRF: 'GCRF',
  ICRF: 'GCRF',
  ICRF2: 'GCRF',
  ICRF3: 'GCRF',
  MOD: 'MOD',
  MOD_EARTH: 'MOD',
  TOD: 'TOD',
  TOD_EARTH: 'TOD',
  TEME: 'TEME',
  TEMEOFDATE: 'TEME',
  ITRF: 'ITRF',
} as const satisfies Record<string, Frame>;

export type SkyFrame = keyof typeof AXES;

export const SKY_FRAMES = Object.keys(AXES) as SkyFrame[];

export interface RaDec {
  readonly ra: number;
  readonly dec: number;
}

export function toVector({ ra, dec }: RaDec): Vec3 {
  return [Math.cos(dec) * Math.cos(ra), Math.cos(dec) * Math.sin(ra), Math.sin(dec)];
}

export function toRaDec([x, y, z]: Vec3): RaDec {
  return { ra: Math.PI + Math.atan2(-y, -x), dec: Math.atan2(z, Math.hypot(x, y)) };
}

/** The same direction in GCRF axes, rad. */
export function raDecToGcrf(
  direction: RaDec,
  frame: SkyFrame,
  epoch: Epoch,
  earthOrientation?: EarthOrientation,
): RaDec {
  if (AXES[frame] === 'GCRF') return direction;
  return toRaDec(
    new FrameTransform({ from: AXES[frame], to: 'GCRF', epoch, earthOrientation }).direction(
      toVector(direction),
    ),
  );
}
