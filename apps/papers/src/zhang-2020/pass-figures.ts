// Section V: the four figures of each scenario.

import { DEGREE, predictMeasurements } from '@iod/astro';
import { wrapAngle } from '@iod/astro/internal';
import { approximateDilution, dilutionOfPrecision, passGeometry, type Scene } from '@iod/kinematic';
import { renderFigure, type Line, type Mark, type Panel, type Point } from '@iod/plot';
import { PDOP_AXIS, VDOP_AXIS } from './geometry-figures.js';
import type { Errors } from './monte-carlo.js';
import { EARTH_LABELS, EARTHS, greenwichAngle, KINDS, sceneAt, visibleTimes, type Earth } from './pass.js';
import { NOISE, type Scenario } from './printed.js';

interface Sample extends Scene {
  readonly seconds: number;
}

type Samples = Readonly<Record<Earth, readonly Sample[]>>;

const TIME = { label: 'Time from the top of the pass (s)' };
const CURVE_POINTS = 81;
const MEASUREMENT_AXES = {
  range: ['Range (km)', 1],
  az: ['Azimuth (°)', 1 / DEGREE],
  el: ['Elevation (°)', 1 / DEGREE],
  rangeRate: ['Range rate (km/s)', 1],
  rangeAccel: ['Range acceleration (m/s²)', 1000],
  rangeJerk: ['Range jerk (m/s³)', 1000],
} as const;

/** The measurements, the geometry, the errors across the line of sight, and the dilution of precision. */
export function passFigures(scenario: Scenario, errors: readonly Errors[]): string[] {
  const [rest, rotating] = EARTHS.map((earth) =>
    visibleTimes(scenario, earth, CURVE_POINTS).map((seconds) => ({
      seconds,
      ...sceneAt(scenario, earth, seconds),
    })),
  );
  const samples = { rest, rotating };
  const figures: [string, Panel[]][] = [
    ['The measurements', measurementPanels(samples)],
    ['The geometry', geometryPanels(samples, scenario)],
    ['Errors across the line of sight, at rest', crossPanels(samples, errors)],
    ['Dilution of precision', dilutionPanels(samples, errors)],
  ];
  return figures.map(([subject, panels], n) =>
    renderFigure({
      title: `Figure ${scenario.firstFigure + n}. ${subject} (α = ${scenario.alphaDeg}°)`,
      panels: panels.map((panel, k) => ({ ...panel, title: `(${'abcdef'[k]}) ${panel.title ?? ''}`.trim() })),
      panelHeight: 300,
    }),
  );
}

function bothEarths(samples: Samples, pointOf: (sample: Sample, earth: Earth) => Point): Line[] {
  return EARTHS.map((earth) => ({
    kind: 'line',
    label: EARTH_LABELS[earth],
    dashed: earth === 'rotating',
    points: samples[earth].map((sample) => pointOf(sample, earth)),
  }));
}

function measurementPanels(samples: Samples): Panel[] {
  return KINDS.map((kind) => {
    const [label, unit] = MEASUREMENT_AXES[kind];
    const marks = bothEarths(samples, ({ seconds, state, observer }) => {
      const value = predictMeasurements(state, observer, [kind])[kind];
      // Both passes are to the east, and one ends just past north.
      return [seconds, unit * (kind === 'az' ? wrapAngle(value, Math.PI / 2) : value)];
    });
    return { x: TIME, y: { label }, marks };
  });
}

function geometryPanels(samples: Samples, scenario: Scenario): Panel[] {
  const track = bothEarths(
    samples,
    (
      {
        seconds,
        state: {
          position: [x, y, z],
        },
      },
      earth,
    ) => [
      wrapAngle(Math.atan2(y, x) - greenwichAngle(scenario, earth, seconds)) / DEGREE,
      Math.atan2(z, Math.hypot(x, y)) / DEGREE,
    ],
  );
  const site: Mark = { kind: 'points', label: 'Site', points: [[scenario.longitudeDeg, 0]] };
  const against = (label: string, key: 'radius' | 'alpha' | 'beta', unit: number): Panel => ({
    x: TIME,
    y: { label },
    marks: bothEarths(samples, ({ seconds, state, observer }) => [
      seconds,
      passGeometry(state, observer)[key] / unit,
    ]),
  });
  const longitudes = [scenario.longitudeDeg - 20, scenario.longitudeDeg + 30] as const;
  return [
    {
      x: { label: 'Longitude (°)', domain: longitudes },
      y: { label: 'Latitude (°)' },
      marks: [...track, site],
    },
    against('Geocentric distance (km)', 'radius', 1),
    against('α (°)', 'alpha', DEGREE),
    against('β (°)', 'beta', DEGREE),
  ];
}

function crossPanels({ rest }: Samples, errors: readonly Errors[]): Panel[] {
  const labels = { normError: 'Error of the norm (m/s)', directionError: 'Error from the direction (m/s)' };
  return (['normError', 'directionError'] as const).map((key) => ({
    x: TIME,
    y: { label: labels[key] },
    marks: [
      curve(
        'Part: elevation, and jerk in (b)',
        rest,
        ({ state, observer }) => 1000 * approximateDilution(state, observer, NOISE)[key],
      ),
      simulated('Full: Monte Carlo', errors, 'rest', (point) => 1000 * point[key]),
    ],
  }));
}

function dilutionPanels(samples: Samples, errors: readonly Errors[]): Panel[] {
  return EARTHS.flatMap((earth) =>
    (['pdop', 'vdop'] as const).map((key): Panel => {
      const unit = key === 'pdop' ? 1 : 1000;
      // The paper's theory is for the Earth at rest, which it applies to the same positions.
      const atRest = ({ state, observer }: Sample): number => {
        const still = { ...samples.rest[0].observer.receiver, position: observer.receiver.position };
        return approximateDilution(state, { ...observer, receiver: still, pole: undefined }, NOISE)[key];
      };
      const marks = [
        curve(
          'Exact',
          samples[earth],
          ({ state, observer }) => unit * dilutionOfPrecision(state, observer, NOISE)[key],
        ),
        {
          ...curve("The paper's approximation", samples[earth], (sample) => unit * atRest(sample)),
          dashed: true,
        },
        simulated('Monte Carlo', errors, earth, (point) => unit * point[key]),
      ];
      return { title: EARTH_LABELS[earth], x: TIME, y: key === 'pdop' ? PDOP_AXIS : VDOP_AXIS, marks };
    }),
  );
}

function curve(label: string, samples: readonly Sample[], valueOf: (sample: Sample) => number): Line {
  return { kind: 'line', label, points: samples.map((sample) => [sample.seconds, valueOf(sample)]) };
}

function simulated(
  label: string,
  errors: readonly Errors[],
  earth: Earth,
  valueOf: (point: Errors) => number,
): Mark {
  const points = errors
    .filter((point) => point.earth === earth)
    .map((point): Point => [point.seconds, valueOf(point)]);
  return { kind: 'points', label, points };
}
