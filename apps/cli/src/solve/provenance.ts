import type { Provenance } from '@iod/formats';
import type { Setup } from './setup.js';
import { digestOf, sitesOf, type Task } from './task.js';

/** The run's provenance, with what this track's file and sites add and, if it is saved, what `--resume` knows it by. */
export function provenanceFor(task: Task, { provenance, flags }: Setup): Provenance {
  const sites = sitesOf(task);
  const sensors = sites.flatMap(({ id, sensor }) => (sensor ? `${id}=${JSON.stringify(sensor)}` : []));
  const settings = {
    ...(task.corrections && { corrections: task.corrections }),
    ...provenance.settings,
    site: sites.map((site) => `${site.id}=${site.latitudeDeg},${site.longitudeDeg},${site.heightM}`),
    ...(sensors.length > 0 && { sensor: sensors }),
  };
  return { ...provenance, settings, input: flags.out === undefined ? undefined : digestOf(task) };
}
