import { expect, it } from 'vitest';
import { DEGREE, Epoch, OrbitError, Sgp4 } from '../index.js';

// The first test case of Vallado, Crawford, Hujsak and Kelso, "Revisiting Spacetrack Report #3".
const [i, raan, argp, meanAnomaly] = [34.2682, 348.7242, 331.7664, 19.3264].map((angle) => angle * DEGREE);
const epoch = Epoch.parse('2000-06-27T18:50:19.733568Z');
const meanMotion = (10.82419157 * Math.PI) / 43_200;
const elements = { epoch, meanMotion, e: 0.1859667, i, raan, argp, meanAnomaly, bstar: 0.28098e-4 };

it("gives the paper's position after 360 minutes", () => {
  expect(new Sgp4(elements).temeAt(21_600).position).toEqual(
    [-7154.03120202, -3783.17682504, -3536.19412294].map((value) => expect.closeTo(value, 6)),
  );
});

it('answers the same whatever was asked before', () => {
  const used = new Sgp4(elements);
  used.stateAt(epoch.plus(950));
  expect(used.stateAt(epoch.plus(1000))).toEqual(new Sgp4(elements).stateAt(epoch.plus(1000)));
});

it('refuses an open orbit, and one under the ground', () => {
  expect(() => new Sgp4({ ...elements, e: 1 })).toThrow(OrbitError);
  expect(() => new Sgp4({ ...elements, e: 0.5, meanAnomaly: 0 }).temeAt(0)).toThrow('has decayed');
});
