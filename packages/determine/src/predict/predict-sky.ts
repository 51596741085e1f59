import {
  azElOf,
  Epoch,
  ImpactError,
  observerOf,
  predictMeasurements,
  propagateKepler,
  Propagator,
  raDecOf,
  realVector,
  refractionAt,
  Site,
  SPEED_OF_LIGHT,
  sunPosition,
  type Observer,
  type OrbitDistribution,
  type State,
  type Vec3,
} from '@iod/astro';
import { SECONDS_PER_DAY, sunlitShare } from '@iod/astro/internal';
import { OrbitSet } from '@iod/solvers';
import {
  checkKeys,
  difference,
  driftAfter,
  requireChoice,
  requireOption,
  seededNormals,
  times,
} from '@iod/solvers/internal';
import { requireDistribution } from '../checks.js';
import { dynamicsOf } from '../motion.js';
import { patchOf } from './patch.js';
import type { PredictOptions, SkyDirection, SkyPatch, SkyPrediction } from './prediction.js';
import { flightOf, swarmOf } from './swarm.js';

const [MAX_EPOCHS, MAX_DAYS] = [2000, 60];
// This many draws are expected outside the patch.
const DRAWS_OUTSIDE = 15;
const FEWEST_DRAWS = 600;
// So many times are held in memory at once.
const BATCH = 32;
// Fewer draws than this outline nothing, and a patch of more steradians than this is no guide.
const [FEWEST_ALOFT, LARGEST_AREA] = [50, 2 * Math.PI];
const KEYS = [
  'site',
  'epochs',
  'dynamics',
  'corrections',
  'refraction',
  'earthOrientation',
  'confidence',
  'minElevation',
  'seed',
];

/**
 * Where to point at each time, and the patch of sky to search. The patch is fitted to draws from the distribution,
 * so its size is good to about a tenth. Throws `SolveError` at bad input, and `ImpactError` if the estimate and
 * every draw have hit the Earth.
 */
export function predictSky(distribution: OrbitDistribution, options: PredictOptions): SkyPrediction[] {
  requireDistribution(distribution);
  const {
    site,
    epochs,
    earthOrientation,
    dynamics = dynamicsOf(distribution),
  } = checked(options, distribution);
  const { confidence = Math.max(0.5, Math.min(0.999, distribution.confidence)), seed = 0 } = options;
  const refraction = site.sensor?.refraction ?? options.refraction ?? 'none';
  const propagator = new Propagator(dynamics, distribution.epoch, earthOrientation);
  const visits = epochs
    .map((epoch, place) => ({ epoch, place, seconds: epoch.secondsSince(distribution.epoch) }))
    .sort((a, b) => a.seconds - b.seconds);
  const draws = distribution.sample(
    Math.max(FEWEST_DRAWS, Math.round(DRAWS_OUTSIDE / (1 - confidence))),
    seed,
  );
  const swarm = swarmOf(draws, propagator, Math.max(0, ...visits.map(({ seconds }) => Math.abs(seconds))));
  const flight = flightOf(distribution.state, propagator);
  const normals = draws.map(seededNormals(seed + 0.5));
  // The draws of an open set are only some of the orbits that the data allow.
  const isOpen = distribution instanceof OrbitSet && !distribution.isBounded;

  const apparent = (el: number): number => {
    let seen = el;
    for (let pass = 0; pass < 4; pass++) seen = el + refractionAt(seen, site.heightM / 1000, refraction);
    return Math.min(seen, Math.PI / 2);
  };
  const horizon = -refractionAt(0, site.heightM / 1000, refraction);

  const { corrections, minElevation = -Infinity } = options;

  /** With no estimate left, only the draws can tell. */
  function mayBeHigh(epoch: Epoch, estimate: State | undefined): boolean {
    if (!estimate) return true;
    const observer = observerOf({ epoch, site }, { corrections, earthOrientation });
    return apparent(azElOf(realVector(viewOf(estimate, observer).sight), observer)[1].value) >= minElevation;
  }

  function predict(epoch: Epoch, estimate: State | undefined, aloft: readonly State[]): SkyPrediction {
    const state = estimate ?? aloft[0];
    if (!state)
      throw impactOf(
        () => propagator.propagate(distribution.state, epoch.secondsSince(distribution.epoch)),
        epoch,
      );
    const observer = observerOf({ epoch, site }, { corrections, earthOrientation });
    const directionOf = (sight: Vec3): SkyDirection => {
      const [ra, dec] = raDecOf(realVector(sight), observer);
      const [az, el] = azElOf(realVector(sight), observer);
      return { ra: ra.value, dec: dec.value, az: az.value, el: apparent(el.value) };
    };
    const drift = driftAfter(state, epoch.secondsSince(distribution.epoch), dynamics);
    const views = (aloft.length > 0 ? aloft : [state]).map((draw, n) =>
      viewOf(drifted(draw, drift, normals[n]), observer),
    );
    const { sight } = viewOf(state, observer);
    const patch = skyPatch(views, sight, { confidence, isOpen, directionOf });
    const sun = sunPosition(epoch);
    const direction = directionOf(sight);
    const above = views.filter((view) => times(observer.horizon, view.sight)[2] > Math.sin(horizon));
    const fallen = 1 - aloft.length / draws.length;
    const warnings = [
      !estimate &&
        'The estimate has hit the Earth by this time, so the direction is that of another orbit that fits',
      fallen > 1 - confidence &&
        'Some of the orbits that fit have hit the Earth by this time. The patch is of the others',
      patch.isWholeSky && 'The orbit is too little known to say where to look',
    ].filter((warning) => warning !== false);
    return {
      epoch,
      ...direction,
      ...predictMeasurements(state, observer, ['range', 'rangeRate']),
      isAboveHorizon: direction.el > 0,
      shareAboveHorizon: above.length / views.length,
      isSunlit: sunlitShare(state.position, sun) >= 0.5,
      sunElevation: azElOf(realVector(sun), observer)[1].value,
      patch,
      warnings,
    };
  }

  const predictions = new Array<SkyPrediction>(epochs.length);
  for (let first = 0; first < visits.length; first += BATCH) {
    const batch = visits.slice(first, first + BATCH);
    const seconds = batch.map((visit) => visit.seconds);
    const estimates = flight(seconds);
    const wanted = batch.map(({ epoch }, n) => mayBeHigh(epoch, estimates[n]));
    const states = swarm(seconds, wanted);
    batch.forEach(({ epoch, place }, n) => {
      if (wanted[n]) predictions[place] = predict(epoch, estimates[n], states[n]);
    });
  }
  // This drops the empty places too.
  return predictions.filter(({ el }) => !(el < minElevation));
}

function impactOf(propagate: () => unknown, epoch: Epoch): ImpactError {
  // The propagator's own error has the time of the impact.
  propagate();
  return new ImpactError(epoch);
}

function checked(options: PredictOptions, { epoch }: OrbitDistribution): PredictOptions {
  checkKeys(options, KEYS);
  const { site, epochs, confidence = 0.99, seed = 0, refraction = 'none' } = options;
  requireOption(site instanceof Site, 'site', 'a Site', site);
  requireOption(
    Array.isArray(epochs) && epochs.every((at) => at instanceof Epoch),
    'epochs',
    'a list of Epochs',
    epochs,
  );
  requireOption(epochs.length <= MAX_EPOCHS, 'The number of times', `at most ${MAX_EPOCHS}`, epochs.length);
  for (const at of epochs) {
    const isNear = Math.abs(at.secondsSince(epoch)) <= MAX_DAYS * SECONDS_PER_DAY;
    requireOption(
      isNear,
      'A time to predict for',
      `within ${MAX_DAYS} days of the orbit's epoch, ${epoch}`,
      at,
    );
  }
  requireOption(confidence >= 0.5 && confidence <= 0.999, 'confidence', 'from 0.5 to 0.999', confidence);
  const { minElevation = 0 } = options;
  requireOption(Math.abs(minElevation) <= Math.PI / 2, 'minElevation', 'from -π/2 to π/2 rad', minElevation);
  requireOption(Number.isFinite(seed), 'seed', 'a finite number', seed);
  requireChoice('refraction', refraction, ['none', 'optical', 'radio']);
  return options;
}

interface View {
  /** A unit vector in the GCRF. */
  readonly sight: Vec3;
  readonly range: number;
}

function viewOf({ position, velocity }: State, { receiver, corrections }: Observer): View {
  const now = difference(position, receiver.position);
  const delay = corrections === 'none' ? 0 : Math.hypot(...now) / SPEED_OF_LIGHT;
  const [x, y, z] = now.map((component, n) => component - delay * velocity[n]);
  const range = Math.hypot(x, y, z);
  return { sight: [x / range, y / range, z / range], range };
}

/** A draw as the omitted forces might have moved it. */
function drifted(state: State, drift: { along: number; across: number }, normals: readonly number[]): State {
  if (drift.along === 0) return state;
  const delay = (normals[3] * drift.along) / Math.hypot(...state.velocity);
  const { position, velocity } = propagateKepler(state, delay);
  const moved = (n: number): number => position[n] + normals[n] * drift.across;
  return { position: [moved(0), moved(1), moved(2)], velocity };
}

function skyPatch(
  views: readonly View[],
  centre: Vec3,
  {
    confidence,
    isOpen,
    directionOf,
  }: { confidence: number; isOpen: boolean; directionOf(sight: Vec3): SkyDirection },
): SkyPatch {
  const ranges = views.map(({ range }) => range).sort((a, b) => a - b);
  const outside = Math.floor(((1 - confidence) / 2) * (ranges.length - 1));
  const rangeBounds = [ranges[outside], ranges[ranges.length - 1 - outside]] as const;
  const sights = views.map(({ sight }) => sight);
  const patch = isOpen || views.length < FEWEST_ALOFT ? undefined : patchOf(sights, confidence);
  if (!patch || patch.area > LARGEST_AREA) {
    const everywhere = { length: 2 * Math.PI, width: Math.PI, radius: Math.PI, area: 4 * Math.PI };
    return { confidence, ...everywhere, outline: [], isWholeSky: true, rangeBounds };
  }
  const chord = Math.max(...patch.outline.map((corner) => Math.hypot(...difference(corner, centre))));
  const radius = 2 * Math.asin(Math.min(1, chord / 2));
  return {
    confidence,
    ...patch,
    radius,
    outline: patch.outline.map(directionOf),
    isWholeSky: false,
    rangeBounds,
  };
}
