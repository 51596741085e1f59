import { DEGREE, EARTH_RADIUS, predictMeasurements } from '@iod/astro';
import { bestAlpha, dilutionOfPrecision, type Dilution } from '@iod/kinematic';
import { formatCount, formatShare, table } from '../markdown.js';
import { SETTINGS, type Trial } from './coverage.js';
import type { Errors } from './monte-carlo.js';
import { EARTH_LABELS, EARTHS, sceneAt, visibleTimes } from './pass.js';
import { NOISE, PHASE_NOISE, PRINTED_COVARIANCE, SCENARIOS } from './printed.js';

export function printedTable(): string {
  const { rangeRate, rangeAccel, rangeJerk, rateJerkCorrelation } = PHASE_NOISE;
  const covariance = [
    rangeRate ** 2,
    rangeAccel ** 2,
    rangeJerk ** 2,
    rateJerkCorrelation * rangeRate * rangeJerk,
  ];
  const entries = [
    'variance of rate',
    'variance of acceleration',
    'variance of jerk',
    'covariance of rate and jerk',
  ];
  const best = (formula: 'exact' | 'approximate'): string =>
    (bestAlpha(EARTH_RADIUS + 750, NOISE, formula).alpha / DEGREE).toFixed(3);
  const passes = SCENARIOS.flatMap((scenario) => {
    const [top, setting] = [0, visibleTimes(scenario, 'rest', 2)[1]].map((seconds) =>
      sceneAt(scenario, 'rest', seconds),
    );
    const [least, most] = [top, setting].map(({ state, observer }) =>
      dilutionOfPrecision(state, observer, NOISE),
    );
    const { range, el } = predictMeasurements(top.state, top.observer, ['range', 'el']);
    const rows = [
      ['least range (km)', scenario.range, range.toFixed(0)],
      ['highest elevation (°)', scenario.elevation, (el / DEGREE).toFixed(1)],
      ['largest PDOP over least', scenario.pdopRatio, (most.pdop / least.pdop).toFixed(2)],
      ['largest VDOP (m/s)', scenario.largestVdop, (1000 * most.vdop).toFixed(1)],
      ['largest VDOP over least', scenario.vdopRatio, (most.vdop / least.vdop).toFixed(2)],
    ] as const;
    return rows.map(([name, printed, ours]) => [`α = ${scenario.alphaDeg}°: ${name}`, printed ?? '–', ours]);
  });
  return table(
    ['Quantity', 'Paper', 'Ours'],
    [
      ...entries.map((name, n) => [
        `(39b), ${name} (10⁻⁷, m and s)`,
        PRINTED_COVARIANCE[n],
        (1e13 * covariance[n]).toFixed(4),
      ]),
      ['Best α at 750 km, by (79) (°)', '6.25', best('approximate')],
      ['Best α at 750 km, exactly (°)', '–', best('exact')],
      ...passes,
    ],
  );
}

/** Theory beside Monte Carlo at the top of each pass, and their worst disagreement along it. */
export function monteCarloTable(errors: readonly Errors[]): string {
  const rows = SCENARIOS.flatMap((scenario, index) =>
    EARTHS.map((earth) => {
      const theoryAt = ({ seconds }: Errors): Dilution => {
        const { state, observer } = sceneAt(scenario, earth, seconds);
        return dilutionOfPrecision(state, observer, NOISE);
      };
      const points = errors.filter((point) => point.scenario === index && point.earth === earth);
      const top = points[(points.length - 1) / 2];
      const { pdop, vdop } = theoryAt(top);
      const worst = Math.max(...points.map((point) => Math.abs(point.vdop / theoryAt(point).vdop - 1)));
      return [
        `${scenario.alphaDeg}°`,
        EARTH_LABELS[earth],
        `${pdop.toFixed(3)} / ${top.pdop.toFixed(3)}`,
        `${(1000 * vdop).toFixed(2)} / ${(1000 * top.vdop).toFixed(2)}`,
        formatShare(worst),
        formatCount(Math.max(...points.map(({ imaginary }) => imaginary))),
      ];
    }),
  );
  return table(
    ['α', 'Earth', 'PDOP (km)', 'VDOP (m/s)', 'Largest gap in VDOP', 'Most imaginary runs'],
    rows,
    2,
  );
}

export function coverageTable(trials: readonly Trial[]): string {
  const rows = SETTINGS.map(({ alphaDeg, seconds, samples = 1, heading, isBiased }, index) => {
    const own = trials.filter(({ setting }) => setting === index);
    const keys = ['isOk', 'isImaginary', 'isBounded', 'inRegion', 'inBounds', 'inEllipsoid'] as const;
    const data = [samples === 1 ? '1 row' : `${samples} rows`, heading && 'heading', isBiased && 'biases'];
    return [
      `${alphaDeg}°`,
      `${seconds} s`,
      data.filter(Boolean).join(', '),
      ...keys.map((key) => formatShare(own.filter((trial) => trial[key]).length / own.length)),
    ];
  });
  return table(
    ['α', 'From the top', 'Given', '`ok`', 'Imaginary', 'Bounded', 'In region', 'In bounds', 'In ellipsoid'],
    rows,
    3,
  );
}
