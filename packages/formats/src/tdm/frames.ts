import { type Epoch, type Frame, FrameTransform } from '@iod/astro';

/** The values of `REFERENCE_FRAME` that are read. Only the axes matter, since angles start at the site. */
const AXES = {
  EME2000: 'EME2000',
  J2000: 'EME2000',
  GCRF: 'GCRF',
  ICRF: 'GCRF',
  ICRF2: 'GCRF',
  ICRF3: 'GCRF',
  TEME: 'TEME',
} as const satisfies Record<string, Frame>;

type SkyFrame = keyof typeof AXES;

export const SKY_FRAMES = Object.keys(AXES) as SkyFrame[];

interface RaDec {
  readonly ra: number;
  readonly dec: number;
}

/** The same direction in GCRF axes, rad. */
export function raDecToGcrf({ ra, dec }: RaDec, frame: SkyFrame, epoch: Epoch): RaDec {
  if (AXES[frame] === 'GCRF') return { ra, dec };
  const transform = new FrameTransform({ from: AXES[frame], to: 'GCRF', epoch });
  const [x, y, z] = transform.direction([
    Math.cos(dec) * Math.cos(ra),
    Math.cos(dec) * Math.sin(ra),
    Math.sin(dec),
  ]);
  return { ra: Math.PI + Math.atan2(-y, -x), dec: Math.atan2(z, Math.hypot(x, y)) };
}
