import { Epoch, FrameTransform, Site, type State } from '../index.js';

export const epoch = Epoch.parse('2025-07-14T21:03:11.5Z');
export const site = new Site({ id: 'RX', latitudeDeg: 28.3, longitudeDeg: -16.5, heightM: 2393 });
export const transmitter = new Site({ id: 'TX', latitudeDeg: 32, longitudeDeg: -15, heightM: 200 });

/** The GCRF state of an object given east, north and up from `site`. */
export function fromHorizon(state: State) {
  return new FrameTransform({ from: site, to: 'GCRF', epoch }).state(state);
}

/** A low orbit, 1,300 km away in the north-east. */
export const satellite = fromHorizon({ position: [300, 400, 1200], velocity: [-4, 5.5, 0.3] });
