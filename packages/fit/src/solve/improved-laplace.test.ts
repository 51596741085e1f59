import { improvedLaplace } from '@iod/fit';
import { expect, it } from 'vitest';
import { EPOCH, LOW, observe } from '../testing/simulated.js';

it('finds the orbit of exact two-body angles', () => {
  const track = observe({ kinds: ['ra', 'dec'], dynamics: 'kepler' });
  const { epoch, state, converged } = improvedLaplace(track);
  expect([converged, epoch.secondsSince(EPOCH)]).toEqual([true, 0]);
  // The method ignores light time, in which this orbit moves 40 m.
  expect(Math.hypot(...state.position.map((value, n) => value - LOW.position[n]))).toBeLessThan(0.5);
  expect(Math.hypot(...state.velocity.map((value, n) => value - LOW.velocity[n]))).toBeLessThan(0.005);
});

it('refuses two lines of sight, and an option that it does not have', () => {
  const track = observe({ kinds: ['ra', 'dec'], times: [0, 60] });
  expect(() => improvedLaplace(track)).toThrow('three lines of sight; got 2');
  expect(() => improvedLaplace(track, { dynamics: 'j2' })).toThrow('dynamics');
});
