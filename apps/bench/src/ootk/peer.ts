// Calls of the npm package ootk. It is under the AGPL, so only this private app may import it.
// Its units are ours, its epochs are POSIX seconds, and its J2000 is within 0.03″ of the GCRF.

import {
  measurementSigma,
  type MeasurementKind,
  type Noise,
  type Observation,
  type State,
  type Track,
  type Vec3,
} from '@iod/astro';
import {
  BatchLeastSquaresOD,
  EpochUTC,
  ForceModel,
  Geodetic,
  GibbsIOD,
  GoodingIOD,
  HerrickGibbsIOD,
  J2000,
  LambertIOD,
  LevenbergMarquardtOD,
  ObservationOptical,
  ObservationRadar,
  RadecTopocentric,
  RAE,
  Vector3D,
  type Degrees,
  type Kilometers,
  type KilometersPerSecond,
  type Radians,
} from 'ootk';
import { threeOf, type Contender } from './contender.js';

/** One of ootk's methods on its own observations. It fails by giving null, or by throwing. */
type Method<T> = (observations: T[]) => J2000 | null;

function epochOf({ epoch }: Observation): EpochUTC {
  return EpochUTC.fromDateTimeString(epoch.toISOString());
}

function sigmaOf(observation: Observation, kind: MeasurementKind, noise: Noise): Radians {
  return measurementSigma(observation, kind, noise) as Radians;
}

/** The site's state is ours: ootk's four terms of nutation misplace it by metres, which 1″ would show. */
function opticalOf(observation: Observation, noise: Noise): ObservationOptical {
  const [epoch, { position, velocity }] = [epochOf(observation), observation.site.stateAt(observation.epoch)];
  const vectorOf = <T extends number>(vector: Vec3): Vector3D<T> => new Vector3D(...(vector as [T, T, T]));
  return new ObservationOptical(
    new J2000(epoch, vectorOf<Kilometers>(position), vectorOf<KilometersPerSecond>(velocity)),
    new RadecTopocentric(epoch, observation.ra as Radians, observation.dec as Radians),
    ObservationOptical.noiseFromSigmas(sigmaOf(observation, 'ra', noise), sigmaOf(observation, 'dec', noise)),
  );
}

/** The site's state is ootk's, since it turns that back to the Earth's frame to find the horizon. */
function radarOf(observation: Observation, noise: Noise): ObservationRadar {
  const { site, range, az, el } = observation;
  const epoch = epochOf(observation);
  const place = Geodetic.fromDegrees(
    site.latitudeDeg as Degrees,
    site.longitudeDeg as Degrees,
    (site.heightM / 1000) as Kilometers,
  );
  return new ObservationRadar(
    place.toITRF(epoch).toJ2000(),
    new RAE(epoch, range as Kilometers, az as Radians, el as Radians),
    ObservationRadar.noiseFromSigmas(
      measurementSigma(observation, 'range', noise) as Kilometers,
      sigmaOf(observation, 'az', noise),
      sigmaOf(observation, 'el', noise),
    ),
  );
}

const positionOf = ({ observation, site }: ObservationRadar): Vector3D<Kilometers> =>
  observation.position(site);

// km. From low orbits to geostationary ones.
const RANGE_GUESSES = [1500, 5000, 20_000, 38_000] as Kilometers[];

/** It starts from Gauss's method, which ootk does not export. */
const gooding: Method<ObservationOptical> = (all) => new GoodingIOD().estimate(...threeOf(all));

/** What a user would do when that start fails. */
const retriedGooding: Method<ObservationOptical> = (all) =>
  RANGE_GUESSES.reduce(
    (found, range) => found ?? orNull(() => new GoodingIOD().estimate(...threeOf(all), range, range)),
    orNull(() => gooding(all)),
  );

const lambert: Method<ObservationRadar> = (all) => {
  const [first, , last] = threeOf(all);
  return new LambertIOD().estimate(positionOf(first), positionOf(last), first.epoch, last.epoch);
};

const gibbs: Method<ObservationRadar> = (all) => {
  const [a, b, c] = threeOf(all);
  return new GibbsIOD().solve(positionOf(a), positionOf(b), positionOf(c), b.epoch, c.epoch);
};

const herrickGibbs: Method<ObservationRadar> = (all) => {
  const [a, b, c] = threeOf(all);
  return new HerrickGibbsIOD().solve(positionOf(a), a.epoch, positionOf(b), b.epoch, positionOf(c), c.epoch);
};

type Fit = (all: (ObservationOptical | ObservationRadar)[], first: J2000, forces: ForceModel) => J2000;

// Round-off can keep a settled fit from its stopping test, and the default of 250 steps would then only cost it time.
const BATCH_STEPS = 20;

const batch: Fit = (all, first, forces) =>
  new BatchLeastSquaresOD(all, first, forces).solve({ maxIter: BATCH_STEPS }).state;

const damped: Fit = (all, first, forces) => new LevenbergMarquardtOD(all, first, forces).solve().state;

/** An orbit through the Earth's centre could take for ever, so a fit fails after this many evaluations of the force. */
class LimitedForces extends ForceModel {
  private left = 300_000;

  override acceleration(state: J2000): Vector3D {
    if (this.left-- === 0) throw new Error('The fit does not settle');
    return super.acceleration(state);
  }
}

/** A fit of every observation from a first orbit. */
function fitted<T extends ObservationOptical | ObservationRadar>(
  start: Method<T>,
  fit: Fit,
  gravity: 'point-mass' | 'j2',
): Method<T> {
  return (all) => {
    const forces = new LimitedForces().setGravity();
    if (gravity === 'j2') forces.setEarthGravity(2, 0);
    const first = start(all);
    return first && fit(all, first, forces);
  };
}

function contender<T>(
  name: string,
  convert: (observation: Observation, noise: Noise) => T,
  method: Method<T>,
): Contender {
  return {
    name: `ootk: ${name}`,
    prepare({ observations }: Track, noise: Noise) {
      const converted = observations.map((observation) => convert(observation, noise));
      return () => {
        const found = orNull(() => method(converted));
        if (!found) return undefined;
        const [position, velocity] = [found.position, found.velocity].map(({ x, y, z }): Vec3 => [x, y, z]);
        const state: State = { position, velocity };
        return { state, seconds: found.epoch.difference(epochOf(observations[0])) };
      };
    },
  };
}

/** Its Gooding method also prints a report when it fails, which would break the table. */
function orNull(solve: () => J2000 | null): J2000 | null {
  const { warn } = console;
  console.warn = () => undefined;
  try {
    return solve();
  } catch {
    return null;
  } finally {
    console.warn = warn;
  }
}

/** ootk's methods for each kind of track. */
export const PEERS = {
  optical: [
    contender('Gooding', opticalOf, gooding),
    contender('Gooding, retried', opticalOf, retriedGooding),
    contender('batch fit, J2', opticalOf, fitted(retriedGooding, batch, 'j2')),
    contender('Levenberg-Marquardt, J2', opticalOf, fitted(retriedGooding, damped, 'j2')),
  ],
  radar: [
    contender('Lambert', radarOf, lambert),
    contender('Gibbs', radarOf, gibbs),
    contender('Herrick-Gibbs', radarOf, herrickGibbs),
    contender('batch fit, two-body', radarOf, fitted(lambert, batch, 'point-mass')),
    contender('batch fit, J2', radarOf, fitted(lambert, batch, 'j2')),
  ],
};
