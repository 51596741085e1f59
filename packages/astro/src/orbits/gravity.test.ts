import { Algebra, type Taylor } from '@iod/da';
import { expect, test } from 'vitest';
import {
  add,
  DEGREE,
  dot,
  EARTH_J2,
  EARTH_MU,
  EARTH_RADIUS,
  FrameError,
  fromKeplerian,
  j2Acceleration,
  norm,
  OrbitError,
  planeAngles,
  realVector,
  twoBodyAcceleration,
  vectorValue,
  type Vec3,
} from '../index.js';
import { expectExpansion, expectNear } from '../testing/compare.js';
import { integrate } from '../testing/integrate.js';

const POSITION: Vec3 = [4000, -3000, 5000];
const TILTED_POLE: Vec3 = [0.36, 0.48, 0.8];

test('each acceleration is the gradient of its potential', () => {
  const [x, y, z] = new Algebra({ variables: 3, order: 1 }).identity(POSITION);
  const r = norm([x, y, z]);
  const legendre = dot([x, y, z], TILTED_POLE).div(r).square().mul(1.5).sub(0.5);
  const oblateness = legendre.div(r.pow(3)).mul(-EARTH_MU * EARTH_J2 * EARTH_RADIUS ** 2);
  expectNear(twoBodyAcceleration(POSITION), r.reciprocal().mul(EARTH_MU).gradient(), 1e-17);
  expectNear(j2Acceleration(POSITION, TILTED_POLE), oblateness.gradient(), 1e-19);
});

test('J2 turns the node of a sun-synchronous orbit by a degree a day', () => {
  const gravity = (r: Vec3) =>
    vectorValue(add(realVector(twoBodyAcceleration(r)), j2Acceleration(r, [0, 0, 1])));
  const start = fromKeplerian({
    a: EARTH_RADIUS + 800,
    e: 0,
    i: 98.6 * DEGREE,
    raan: 0,
    argp: 0,
    nu: Math.PI / 4,
  });
  expectNear(planeAngles(integrate(start, 86400, gravity, 20)).raan / DEGREE, 360 / 365.2422, 0.02);
});

test('both expand, and compile to the same polynomials', () => {
  const both = ([x, y, z]: Taylor[]) => [
    ...twoBodyAcceleration([x, y, z]),
    ...j2Acceleration([x, y, z], TILTED_POLE),
  ];
  expectExpansion(both, [...POSITION], [20, 20, 20]);
  const da = new Algebra({ variables: 3, order: 3 });
  const position = da.identity(POSITION, [20, 20, 20]);
  const atCorner = (polynomials: Taylor[]) => polynomials.map((p) => p.evaluate([1, -1, 1]));
  expectNear(atCorner(da.compile(3, both)(position)), atCorner(both(position)), 1e-17);
});

test('refuses the centre, and a pole that is no unit vector', () => {
  expect(() => twoBodyAcceleration([0, 0, 0])).toThrow(OrbitError);
  expect(() => twoBodyAcceleration(POSITION, NaN)).toThrow(OrbitError);
  expect(() => j2Acceleration(POSITION, [0, 0, 6378])).toThrow(FrameError);
});
