// A method that cannot estimate the noise is asked for only with the sigmas that it needs.

import { MEASUREMENT_KINDS, measuredKinds, type Noise, type Track } from '@iod/astro';
import { statedSigma } from '@iod/astro/internal';
import { UsageError } from '../exit.js';
import { missingSigmaAdvice, noiseOf } from '../options/sensor.js';
import { withMethodOptions } from './methods/flag-groups.js';
import { methodNamed } from './methods/index.js';
import type { Method } from './methods/method.js';
import type { Setup } from './setup.js';
import { type Task, trackOf } from './task.js';

/** What to pass for the measurements that neither a flag nor their site gives a sigma, if there are any. */
export function sigmaAdvice({ observations }: Track, method: Method, noise: Noise): string | undefined {
  if (method.estimatesNoise) return undefined;
  const lacking = observations.flatMap((observation) =>
    measuredKinds(observation).filter((kind) => statedSigma(observation, kind, noise) === undefined),
  );
  const kinds = (method.uses ?? MEASUREMENT_KINDS).filter((kind) => lacking.includes(kind));
  return missingSigmaAdvice(kinds, {});
}

/** With no sigma at all no track can be solved, so the run stops at the first, whose measurements give the advice. */
export async function* withSomeSigma(tasks: AsyncGenerator<Task>, { flags }: Setup): AsyncGenerator<Task> {
  const method = methodNamed(flags.method);
  const { noise } = withMethodOptions({ noise: noiseOf(flags) }, method, flags);
  let isAnyGiven = method.estimatesNoise || Object.values(noise).some((sigma) => sigma !== undefined);
  for await (const task of tasks) {
    const track = isAnyGiven || 'error' in task ? undefined : trackOf(task);
    if (track?.observations.some(({ site }) => site.sensor)) isAnyGiven = true;
    const advice = track && !isAnyGiven && sigmaAdvice(track, method, noise);
    if (advice) throw new UsageError(`no sigma is given; ${advice}`);
    yield task;
  }
}
