import { readFileSync } from 'node:fs';
import { ARCSECOND, Epoch, Site, stateFromArray } from '@iod/astro';
import { readSites, readTracks } from '@iod/formats';

export function readText(path: string) {
  return readFileSync(new URL(`../../../../../shared/${path}`, import.meta.url), 'utf8');
}

export function tracksIn(folder: string, file: string) {
  const sites = readSites(readText(`${folder}/sites.csv`));
  return readTracks(readText(`${folder}/${file}`), { sites }).map(({ track }) => track);
}

const { cases } = JSON.parse(readText('reference/tao-armellin-cases.json'));

/** A case of Tao et al.: its fixed noisy track, and a maker of others from a source of normal variables. */
export function taoCase(id: string) {
  const reference = cases.find((each) => each.id === id);
  const { lat_deg, lon_deg, height_m } = reference.site;
  const site = new Site({ id: 'site', latitudeDeg: lat_deg, longitudeDeg: lon_deg, heightM: height_m });
  const sigma = reference.noise.angle_sigma_arcsec * ARCSECOND;
  const epochs = reference.observations.map(({ utc }) => Epoch.parse(utc));
  const trackOf = (angles) => ({
    id,
    observations: angles.map(([ra, dec], n) => ({ epoch: epochs[n], site, ra, dec })),
  });
  return {
    reference,
    options: { noise: { angle: sigma }, biases: 'none', corrections: 'none', dynamics: 'kepler' } as const,
    truth: stateFromArray<number>(reference.truth.gcrf_km_kms),
    track: trackOf(reference.noisy_set.ra_dec_rad),
    noisy: (draw: () => number[]) =>
      trackOf(
        reference.observations.map(({ ra_rad, dec_rad }) => {
          const [x, y] = draw();
          return [ra_rad + (sigma * x) / Math.cos(dec_rad), dec_rad + sigma * y];
        }),
      ),
  };
}
