import {
  EARTH_ROTATION_RATE,
  FrameTransform,
  type EarthOrientation,
  type Epoch,
  type Matrix3,
  type Site,
  type Vec3,
} from '@iod/astro';

/** Within half of this, turning the Earth about its z axis errs by less than 0.2″. In s. */
const ANCHOR_SPACING = 3600;

/** Takes GCRF vectors to the ITRF cheaply: the full model once an hour, and a plain rotation between. */
export class EarthView {
  private readonly anchors = new Map<number, Matrix3>();

  constructor(
    private readonly start: Epoch,
    private readonly earthOrientation: EarthOrientation,
  ) {}

  direction(vector: Vec3, seconds: number): Vec3 {
    const anchor = Math.round(seconds / ANCHOR_SPACING) * ANCHOR_SPACING;
    const [x, y, z] = alongAxes(this.matrixAt(anchor), vector);
    const angle = EARTH_ROTATION_RATE * (seconds - anchor);
    const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
    return [cos * x + sin * y, cos * y - sin * x, z];
  }

  private matrixAt(seconds: number): Matrix3 {
    let matrix = this.anchors.get(seconds);
    if (!matrix) {
      const when = { epoch: this.start.plus(seconds), earthOrientation: this.earthOrientation };
      matrix = new FrameTransform({ from: 'GCRF', to: 'ITRF', ...when }).matrix;
      this.anchors.set(seconds, matrix);
    }
    return matrix;
  }
}

/** The azimuth and elevation (rad) and the distance (km) of an ITRF position from a site. */
export function lookAt(site: Site, [x, y, z]: Vec3): { az: number; el: number; distance: number } {
  const origin = site.itrfPosition;
  const [east, north, up] = alongAxes(site.itrfAxes, [x - origin[0], y - origin[1], z - origin[2]]);
  const across = Math.hypot(east, north);
  return { az: Math.atan2(east, north), el: Math.atan2(up, across), distance: Math.hypot(across, up) };
}

function alongAxes(axes: Matrix3, [x, y, z]: Vec3): Vec3 {
  const along = (axis: Vec3): number => axis[0] * x + axis[1] * y + axis[2] * z;
  return [along(axes[0]), along(axes[1]), along(axes[2])];
}
