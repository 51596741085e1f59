import { MEASUREMENT_KINDS, Site, type EstimatedSigma } from '@iod/astro';
import { noiseAt, statedSigma } from '@iod/astro/internal';
import { FitProblem } from '../problem/problem.js';
import { familyOf, type NoiseGroup } from './groups.js';

/** The problem with a group's sigmas multiplied. Its sites get that noise, so that their default biases follow. */
export function rescaled(problem: FitProblem, group: NoiseGroup, factor: number): FitProblem {
  const { settings } = problem.parts;
  const kinds = MEASUREMENT_KINDS.filter((kind) => familyOf({ kind }) === group.kind);
  const sites = new Map<Site, Site>();
  const scaledSite = (site: Site): Site => {
    const noise = { ...noiseAt(site, settings.noise) };
    for (const kind of new Set([group.kind, ...kinds])) noise[kind] &&= noise[kind] * factor;
    return new Site({ ...site, sensor: { ...site.sensor, noise } });
  };
  const sightings = problem.parts.sightings.map((sighting) => {
    const { site } = sighting.observation;
    if (!group.sites.includes(site.id)) return sighting;
    if (!sites.has(site)) sites.set(site, scaledSite(site));
    return { ...sighting, observation: { ...sighting.observation, site: sites.get(site) as Site } };
  });
  const rows = new Set(group.rows);
  const measurements = problem.measurements.map((measurement, n) =>
    rows.has(n) ? { ...measurement, sigma: measurement.sigma * factor } : measurement,
  );
  return new FitProblem({ ...problem.parts, sightings, measurements });
}

/** The sigma that a problem now has for a group: one for the track if that says it all, or else one for each site. */
export function sigmasOfGroup(problem: FitProblem, group: NoiseGroup, freedom: number): EstimatedSigma[] {
  const { measurements, parts } = problem;
  const each = group.sites.map((site) => {
    const { index, kind } = measurements[group.rows.find((row) => measurements[row].site === site) as number];
    const { observation } =
      parts.sightings.find((sighting) => sighting.index === index) ?? parts.sightings[0];
    return {
      site,
      kind: group.kind,
      sigma: statedSigma(observation, kind, parts.settings.noise) as number,
      freedom,
    };
  });
  const isWhole =
    measurements.filter((measurement) => familyOf(measurement) === group.kind).length === group.rows.length;
  const { kind, sigma } = each[0];
  return isWhole && each.every((other) => other.sigma === sigma) ? [{ kind, sigma, freedom }] : each;
}
