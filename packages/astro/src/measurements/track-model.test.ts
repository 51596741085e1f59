import { expect, test } from 'vitest';
import { createTrack, propagateKepler, TrackModel } from '../index.js';
import { expectNear } from '../testing/compare.js';
import { epoch, satellite, site } from '../testing/scene.js';

const el = Math.atan2(12, 5);
const observation = { epoch, site, az: Math.atan2(3, 4) + 0.001 - 2 * Math.PI, el, range: 1299.5 };
const model = new TrackModel(createTrack('1', [observation]), { corrections: 'none' });

test('residuals are observed minus computed, wrapped, and on the sky', () => {
  const residuals = model.residuals(() => satellite, { angle: 0.002 });
  expect(residuals.map(({ index, site, kind }) => `${index} ${site} ${kind}`)).toEqual([
    '0 RX az',
    '0 RX el',
    '0 RX range',
  ]);
  expectNear(
    residuals.map(({ value }) => value),
    [(0.001 * 5) / 13, 0, -0.5],
    1e-11,
  );
  expect(residuals.map(({ sigma }) => sigma)).toEqual([
    expect.closeTo((0.002 * 5) / 13, 15),
    0.002,
    undefined,
  ]);
});

test('a state at another epoch is propagated to the observation', () => {
  const residuals = model.residuals({ epoch: epoch.plus(-500), state: propagateKepler(satellite, -500) });
  expectNear(residuals[2].value, -0.5, 1e-9);
});
