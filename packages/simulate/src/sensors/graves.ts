import { DEGREE, Site } from '@iod/astro';
import { checkRange } from '../errors.js';
import type { SimulatedSensor } from './sensor.js';

/**
 * A bistatic Doppler radar like the French GRAVES. The sampling and the noise are those of Losacco et al. (2022):
 * at level k, k × 0.01° in each angle and k × 0.1 m/s in range rate. The paper gives no field of view or least
 * number of samples, so those are assumed, and the sites are approximate.
 */
export function gravesLikeRadar(noiseLevel = 1): SimulatedSensor {
  checkRange('The noise level', noiseLevel, 0, 1000);
  return {
    kind: 'doppler-radar',
    site: new Site({ id: 'RX', latitudeDeg: 44.071, longitudeDeg: 5.535, heightM: 900 }),
    transmitter: new Site({ id: 'TX', latitudeDeg: 47.348, longitudeDeg: 5.515, heightM: 200 }),
    field: { azimuthDeg: [90, 270], elevationDeg: [15, 40] },
    step: 5,
    minSamples: 4,
    noise: { angle: noiseLevel * 0.01 * DEGREE, rangeRate: noiseLevel * 1e-4 },
  };
}
