// Section IV: circular and nearly circular passes over a sphere at rest.

import { DEGREE, EARTH_RADIUS } from '@iod/astro';
import { bestAlpha, circularPass, dilutionOfPrecision, tolerableEccentricity } from '@iod/kinematic';
import { circularVdopError } from '@iod/kinematic/internal';
import { renderFigure, type Line, type Panel, type Point } from '@iod/plot';
import { evenly } from './pass.js';
import { NOISE } from './printed.js';

export const PDOP_AXIS = { label: 'PDOP (km)' };
export const VDOP_AXIS = { label: 'VDOP (m/s)' };

export function figure5(): string {
  const marks = [0.001, 0.002, 0.005, 0.01, 0.02].map((e): Line => {
    const errorAt = (nuDeg: number): number =>
      circularVdopError({ a: 7378, e, nu: nuDeg * DEGREE, alpha: 8 * DEGREE }, NOISE);
    return {
      kind: 'line',
      label: `e = ${e}`,
      points: evenly(-180, 180, 181).map((nuDeg) => [nuDeg, 100 * errorAt(nuDeg)]),
    };
  });
  return renderFigure({
    title: 'Figure 5. The error of taking an ellipse for a circle (a = 7378 km, α = 8°)',
    panelWidth: 720,
    panels: [
      {
        x: {
          label: 'True anomaly of the collinear point (°)',
          domain: [-180, 180],
          ticks: evenly(-180, 180, 7),
        },
        y: { label: 'Relative error of the VDOP (%)' },
        marks,
      },
    ],
  });
}

export function figure6(): string {
  const cells = evenly(6800, 7900, 12).flatMap((a) =>
    evenly(2, 16, 8).flatMap((alphaDeg) => {
      const e = tolerableEccentricity({ a, alpha: alphaDeg * DEGREE }, NOISE);
      return e === undefined
        ? []
        : { x: [a - 50, a + 50] as const, y: [alphaDeg - 1, alphaDeg + 1] as const, value: 1000 * e };
    }),
  );
  return renderFigure({
    title: 'Figure 6. The eccentricity at which that error is 1% at the perigee',
    panelWidth: 820,
    panelHeight: 440,
    panels: [
      {
        x: { label: 'Semi-major axis (km)', domain: [6750, 7950] },
        y: { label: 'α (°)', domain: [1, 17], ticks: evenly(2, 16, 8) },
        color: { label: 'Tolerable eccentricity × 1000' },
        marks: [{ kind: 'cells', cells }],
      },
    ],
  });
}

export function figure8(): string {
  const passes = [400, 600, 800, 1000, 1250, 1500].map((height) => ({
    label: `${height} km`,
    height,
    alphaDeg: 8,
  }));
  return renderFigure({
    title: 'Figure 8. Dilution of precision by altitude (α = 8°)',
    panels: alongPasses(passes),
  });
}

export function figure9(): string {
  const passes = [1, 2, 4, 6, 10, 15, 20].map((alphaDeg) => ({
    label: `α = ${alphaDeg}°`,
    height: 750,
    alphaDeg,
  }));
  return renderFigure({
    title: 'Figure 9. Dilution of precision by α (750 km)',
    panels: alongPasses(passes),
  });
}

export function figure10(): string {
  const bests = (formula: 'exact' | 'approximate', count: number): (readonly [number, number, number])[] =>
    evenly(400, 1500, count).map((height) => {
      const { alpha, vdop } = bestAlpha(EARTH_RADIUS + height, NOISE, formula);
      return [height, alpha / DEGREE, 1000 * vdop];
    });
  const [approximate, exact] = [bests('approximate', 45), bests('exact', 12)];
  const marksOf = (column: 1 | 2, sign: number): Panel['marks'] => [
    { kind: 'line', label: 'By (79)', points: approximate.map((row): Point => [row[0], sign * row[column]]) },
    { kind: 'points', label: 'Exact', points: exact.map((row): Point => [row[0], sign * row[column]]) },
  ];
  const x = { label: 'Altitude (km)' };
  return renderFigure({
    title: 'Figure 10. The best α, and its VDOP',
    panels: [
      { x, y: { label: 'Best α (°)' }, marks: [...marksOf(1, 1), ...marksOf(1, -1)] },
      { x, y: VDOP_AXIS, marks: marksOf(2, 1) },
    ],
  });
}

/** PDOP and VDOP from horizon to horizon. */
function alongPasses(passes: readonly { label: string; height: number; alphaDeg: number }[]): Panel[] {
  const curves = passes.map(({ label, height, alphaDeg }) => {
    const [radius, alpha] = [EARTH_RADIUS + height, alphaDeg * DEGREE];
    const horizon = Math.acos(EARTH_RADIUS / radius / Math.cos(alpha));
    const points = evenly(-horizon, horizon, 161).map((beta) => {
      const { state, observer } = circularPass({ radius, alpha, beta });
      return { betaDeg: beta / DEGREE, ...dilutionOfPrecision(state, observer, NOISE) };
    });
    return { label, points };
  });
  const marksOf = (key: 'pdop' | 'vdop', unit: number): Line[] =>
    curves.map(({ label, points }) => ({
      kind: 'line',
      label,
      points: points.map((point) => [point.betaDeg, unit * point[key]]),
    }));
  const x = { label: 'β (°)' };
  return [
    { title: '(a)', x, y: PDOP_AXIS, marks: marksOf('pdop', 1) },
    { title: '(b)', x, y: { ...VDOP_AXIS, scale: 'log' }, marks: marksOf('vdop', 1000) },
  ];
}
