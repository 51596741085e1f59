import {
  type Dynamics,
  EARTH_RADIUS,
  Epoch,
  FrameTransform,
  IodError,
  OrbitError,
  Propagator,
  Sgp4,
  type Solution,
  type State,
  toKeplerian,
  type Vec3,
} from '@iod/astro';
import { dynamicsName, SECONDS_PER_DAY } from '@iod/astro/internal';
import { brief } from '../../results/columns.js';
import { stateNumbers, type WriteOptions, type WrittenResult } from '../../results/result.js';
import { markedName } from '../../results/wording.js';
import { ascii, joinLines } from '../ccsds/notation.js';
import { fitElements } from './fit.js';
import {
  catalogueField,
  catalogueNumber,
  checksum,
  epochOfDay,
  FIRST_YEAR,
  meanElementsOf,
  type PrintedElements,
} from './layout.js';

/**
 * The largest miss at the epoch, as a share of the distance and of the speed: 0.03° as seen from the centre.
 * SDP4 has no elements at all for some planes that close to the equator, where geostationary satellites are kept.
 */
const LARGEST_MISS = 5e-4;
const POINTS_COMPARED = 32;
const FLOOR_ADVICE = '; or, if this is a satellite, solve with --perigee-floor 100km';
const NAME_LENGTH = 24;
/** Objects with no number count down from here, through the range that is not given to catalogued ones. */
const UNKNOWN_OBJECT = 99_999;
const UNKNOWN_OBJECTS = 20_000;

function refuse(reason: string, advice = ''): never {
  throw new OrbitError(`A TLE cannot hold this orbit: ${reason}. An OPM can${advice}`);
}

function distance(a: Vec3, b: Vec3): number {
  return Math.hypot(...a.map((value, axis) => value - b[axis]));
}

/** The nearest time that a TLE can state, as its columns and as an instant. */
function tleEpoch(wanted: Epoch): { field: string; epoch: Epoch } {
  const { year, month, day, hour, minute, second } = wanted.toCalendar();
  if (year < FIRST_YEAR || year >= FIRST_YEAR + 100)
    refuse(`its epoch is in ${year}, and a TLE's years are ${FIRST_YEAR} to ${FIRST_YEAR + 99}`);
  const mjd = (date: { month: number; day: number }): number =>
    Math.round(Epoch.fromCalendar({ year, ...date }).toModifiedJulianDate());
  const fraction = Math.min((hour * 3600 + minute * 60 + second) / SECONDS_PER_DAY, 0.99999999);
  const text = (mjd({ month, day }) - mjd({ month: 1, day: 1 }) + 1 + fraction).toFixed(8);
  return { field: String(year).slice(2) + text.padStart(12, '0'), epoch: epochOfDay(year, Number(text)) };
}

/** A short id, such as 17, counts tracks. Taken for a catalogue number it would replace another object's TLE. */
function numberField(track: string, index: number): string {
  const number = track.length >= 5 ? catalogueNumber(track) : undefined;
  return (number ? catalogueField(number) : undefined) ?? String(UNKNOWN_OBJECT - (index % UNKNOWN_OBJECTS));
}

function nameLine(solution: Solution): string {
  const name = ascii(markedName(solution)).trim() || 'UNKNOWN';
  // It must pass for neither a line of elements nor a comment.
  return (/^([012] |#)/.test(name) ? `TRACK ${name}` : name).slice(0, NAME_LENGTH).trimEnd();
}

function elementLines(number: string, epoch: string, elements: PrintedElements): string[] {
  const { meanMotion, e, i, raan, argp, meanAnomaly } = elements;
  const angle = (degrees: number): string => degrees.toFixed(4).padStart(8);
  const shape = [angle(i), angle(raan), e.toFixed(7).slice(2), angle(argp), angle(meanAnomaly)].join(' ');
  return [
    `1 ${number}U          ${epoch}  .00000000  00000-0  00000-0 0    1`,
    `2 ${number} ${shape} ${meanMotion.toFixed(8).padStart(11)}    0`,
  ].map((line) => line + checksum(line));
}

/** How far the TLE strays from the solution's own motion in one revolution, in words. */
function departure(model: Sgp4, state: State, epoch: Epoch, dynamics: Dynamics): string {
  const step = (2 * Math.PI) / model.elements.meanMotion / POINTS_COMPARED;
  const times = Array.from({ length: POINTS_COMPARED }, (_, n) => (n + 1) * step);
  try {
    const misses = new Propagator(dynamics, epoch)
      .statesAt(state, times)
      .map(({ position }, n) => distance(position, model.stateAt(epoch.plus(times[n])).position));
    return `within ${brief(Math.max(...misses))} km of its ${dynamicsName(dynamics)} motion for one revolution`;
  } catch (error) {
    if (error instanceof IodError) return 'cannot be followed for one revolution';
    throw error;
  }
}

/** A name line and a TLE that SGP4 takes to the solution's state at its epoch. The notes give its error. */
export function writeTle(solution: Solution, { index = 0, dynamics = 'j2' }: WriteOptions): WrittenResult {
  const { epoch, state } = solution.distribution;
  stateNumbers(state);
  const { a, e } = toKeplerian(state);
  if (!(e < 1)) refuse(`it is open, with an eccentricity of ${e.toFixed(3)}`, FLOOR_ADVICE);
  const depth = EARTH_RADIUS - a * (1 - e);
  if (depth > 0) refuse(`its perigee is ${brief(depth)} km under the ground`, FLOOR_ADVICE);

  const stated = tleEpoch(epoch);
  const seconds = epoch.secondsSince(stated.epoch);
  const target = new FrameTransform({ from: 'GCRF', to: 'TEME', epoch }).state(state);
  const elements = fitElements(target, stated.epoch, seconds) ?? refuse('it is out of the range of SGP4');
  const model = new Sgp4(meanElementsOf(elements, stated.epoch));
  const reached = model.temeAt(seconds);
  const [position, velocity] = (['position', 'velocity'] as const).map((part) => {
    const miss = distance(reached[part], target[part]);
    return { metres: brief(1000 * miss), isClose: miss <= LARGEST_MISS * Math.hypot(...target[part]) };
  });
  const miss = `${position.metres} m and ${velocity.metres} m/s`;
  if (!position.isClose || !velocity.isClose) refuse(`the nearest that SGP4 was brought to it is ${miss}`);

  const number = numberField(solution.track, index);
  const { alternatives, warnings } = solution;
  return {
    text: joinLines([nameLine(solution), ...elementLines(number, stated.field, elements)]),
    notes: [
      `TLE ${number} is ${miss} from the solution at its epoch, and ${departure(model, state, epoch, dynamics)}`,
      ...(alternatives.length > 0
        ? [`Other orbits fit as well (${alternatives.length}), and are left out`]
        : []),
      ...warnings,
    ],
  };
}
