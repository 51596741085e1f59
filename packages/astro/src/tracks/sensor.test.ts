import { describe, expect, it } from 'vitest';
import {
  ARCSECOND,
  calibrateTrack,
  DEGREE,
  Epoch,
  measurementSigma,
  observerOf,
  refractionAt,
  Site,
  TrackError,
} from '../index.js';

const epoch = Epoch.parse('2025-03-01T04:00:00Z');
const siteWith = (sensor) => new Site({ id: 'A', latitudeDeg: 40, longitudeDeg: 5, heightM: 0, sensor });

describe("a site's sensor", () => {
  it('overrides the general noise, kind by kind', () => {
    const observation = { epoch, site: siteWith({ noise: { angle: 2 } }), ra: 1, dec: 60 * DEGREE, range: 9 };
    const general = { ra: 7, range: 3 };
    expect(measurementSigma(observation, 'ra', general)).toBeCloseTo(4, 12);
    expect(measurementSigma(observation, 'range', general)).toBe(3);
  });

  it('overrides the general corrections', () => {
    const site = siteWith({ corrections: 'astrometric' });
    expect(observerOf({ epoch, site }, { corrections: 'none' }).corrections).toBe('astrometric');
  });

  it('survives a copy as plain data', () => {
    const sensor = { biases: { time: 0.5 }, refraction: 'radio' };
    expect(new Site(structuredClone(siteWith(sensor))).sensor).toEqual(sensor);
  });

  it.each([
    [{ noise: { angle: 0 } }, /site A: noise.angle must be a positive number, not 0/],
    [{ biases: { clock: 1 } }, /biases.clock is unknown/],
    [{ offsets: { time: NaN } }, /offsets.time must be a finite number/],
    [{ refraction: true }, /refraction must be one of none, optical, radio/],
    [{ noise: 3 }, /noise must be an object/],
  ])('refuses %j', (sensor, message) => {
    expect(() => siteWith(sensor)).toThrow(TrackError);
    expect(() => siteWith(sensor)).toThrow(message);
  });
});

describe('calibrateTrack', () => {
  const site = siteWith({ offsets: { range: 0.5, time: 0.25 } });
  const track = { id: 't', observations: [{ epoch, site, az: 1, el: 0.5, range: 1000 }] };
  const general = { offsets: { range: 9, az: 0.01 }, refraction: 'optical' } as const;

  it("takes out the site's offsets, the general ones that it lacks, and refraction", () => {
    const [clean] = calibrateTrack(track, general).observations;
    expect(clean.range).toBe(999.5);
    expect(clean.az).toBe(0.99);
    expect(clean.epoch.secondsSince(epoch)).toBeCloseTo(-0.25, 9);
    expect((0.5 - clean.el) / ARCSECOND).toBeCloseTo(57.3 / Math.tan(0.5), -0.5);
  });

  it('changes nothing the second time', () => {
    const once = calibrateTrack(track, general);
    expect(calibrateTrack(once, general)).toEqual(once);
  });

  it('carries an angle over the zenith', () => {
    const overhead = { id: 't', observations: [{ epoch, site, az: 1, el: 89.99 * DEGREE }] };
    const [clean] = calibrateTrack(overhead, { offsets: { el: -0.03 * DEGREE } }).observations;
    expect(clean.el / DEGREE).toBeCloseTo(89.98, 9);
    expect(clean.az).toBeCloseTo(1 + Math.PI, 12);
  });
});

describe('refractionAt', () => {
  it.each([0, 2, 5, 10, 30, 60])("is within 7% of Bennett's formula for light at %d°", (degrees) => {
    const bennett = (60 * ARCSECOND) / Math.tan((degrees + 7.31 / (degrees + 4.4)) * DEGREE);
    expect(Math.abs(refractionAt(degrees * DEGREE, 0, 'optical') / bennett - 1)).toBeLessThan(0.07);
  });

  it.each([0, 1, 3, 5, 10])('is within 7% of the fit in ITU-R P.834 for radio at %d°', (degrees) => {
    const itu = DEGREE / (1.314 + 0.6437 * degrees + 0.02869 * degrees ** 2);
    expect(Math.abs(refractionAt(degrees * DEGREE, 0, 'radio') / itu - 1)).toBeLessThan(0.07);
  });
});
