import { json2satrec, type OMMJsonObject, type SatRec, SatRecError, sgp4 } from 'satellite.js';
import { DEGREE, SECONDS_PER_DAY, TWO_PI } from '../constants.js';
import { FrameTransform } from '../earth/frames.js';
import { OrbitError } from '../errors.js';
import type { State } from '../geometry/state.js';
import type { Epoch } from '../time/epoch.js';

/** The mean elements of a TLE or an OMM, in TEME. They have a meaning only to SGP4. Angles are in rad. */
export interface MeanElements {
  readonly epoch: Epoch;
  /** Kozai's mean motion, rad/s. */
  readonly meanMotion: number;
  /** Eccentricity. */
  readonly e: number;
  /** Inclination, rad. */
  readonly i: number;
  /** Right ascension of the ascending node, rad. */
  readonly raan: number;
  /** Argument of perigee, rad. */
  readonly argp: number;
  /** rad. */
  readonly meanAnomaly: number;
  /** The drag term B*, per Earth radius. */
  readonly bstar: number;
}

/** s. TEME turns by less than 0.001″ in this time. */
const FRAME_LIFETIME = 120;

/** The motion of mean elements under SGP4 (SDP4 for periods of 225 minutes or more), by satellite.js. */
export class Sgp4 {
  readonly elements: MeanElements;
  private readonly record: SatRec;
  private frame?: { readonly index: number; readonly transform: FrameTransform };

  /** Throws `OrbitError` unless the elements are finite and those of an ellipse. */
  constructor(elements: MeanElements) {
    const { epoch, meanMotion, e, i, raan, argp, meanAnomaly, bstar } = elements;
    const isFinite = [meanMotion, i, raan, argp, meanAnomaly, bstar].every(Number.isFinite);
    if (!(isFinite && meanMotion > 0 && e >= 0 && e < 1))
      throw new OrbitError('SGP4 needs finite elements, a positive mean motion and an eccentricity below 1');
    this.elements = elements;
    this.record = json2satrec({
      NORAD_CAT_ID: 0,
      // It only places the Sun and the Moon, and is read by Date, which knows no leap second.
      EPOCH: epoch.toISOString().replace(':60.', ':59.'),
      MEAN_MOTION: (meanMotion * SECONDS_PER_DAY) / TWO_PI,
      ECCENTRICITY: e,
      INCLINATION: i / DEGREE,
      RA_OF_ASC_NODE: raan / DEGREE,
      ARG_OF_PERICENTER: argp / DEGREE,
      MEAN_ANOMALY: meanAnomaly / DEGREE,
      BSTAR: bstar,
      MEAN_MOTION_DOT: 0,
      MEAN_MOTION_DDOT: 0,
    } as OMMJsonObject);
  }

  /** The TEME state (km, km/s) this many seconds after the elements' epoch. Throws `OrbitError` if it has decayed. */
  temeAt(seconds: number): State {
    const teme = sgp4(this.record, seconds / 60);
    if (!teme || !Number.isFinite(teme.position.x + teme.velocity.x)) {
      const cause = this.record.error === SatRecError.Decayed ? 'has decayed' : 'is out of the range of SGP4';
      throw new OrbitError(`Its orbit ${cause} at ${this.elements.epoch.plus(seconds)}`);
    }
    const { position: r, velocity: v } = teme;
    return { position: [r.x, r.y, r.z], velocity: [v.x, v.y, v.z] };
  }

  /** The GCRF state, km and km/s. Throws as `temeAt` does. */
  stateAt(epoch: Epoch): State {
    const seconds = epoch.secondsSince(this.elements.epoch);
    const teme = this.temeAt(seconds);
    // A frame costs more than SGP4. On a fixed grid, reusing one leaves the answer free of the order of calls.
    const index = Math.round(seconds / FRAME_LIFETIME);
    if (this.frame?.index !== index) {
      const at = this.elements.epoch.plus(index * FRAME_LIFETIME);
      this.frame = { index, transform: new FrameTransform({ from: 'TEME', to: 'GCRF', epoch: at }) };
    }
    return this.frame.transform.state(teme);
  }
}
