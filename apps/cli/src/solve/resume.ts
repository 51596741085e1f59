// A run's lines are in the order of its tracks, and each says what made it. So the lines of an unfinished
// run can be checked against the tracks one by one, and copied instead of being solved again.

import { closeSync, openSync, readSync, statSync } from 'node:fs';
import type { Provenance } from '@iod/formats';
import { UsageError } from '../exit.js';
import { tell } from '../io/messages.js';
import { partialPath } from '../io/output.js';
import { type Answer, RESULT_START } from '../io/results.js';
import { fileError } from '../io/system-error.js';
import { type Line, linesOf } from '../propagate/lines.js';
import { provenanceFor } from './provenance.js';
import type { Setup } from './setup.js';
import type { Task } from './task.js';

interface EarlierLine {
  readonly track?: string;
  readonly status?: string;
  readonly error?: string;
  readonly provenance?: Partial<Provenance>;
}

/** Whether the file holds anything. Throws if that is something other than results. */
function holdsResults(path: string): boolean {
  const top = Buffer.alloc(RESULT_START.length);
  try {
    if (!statSync(path, { throwIfNoEntry: false })?.size) return false;
    const descriptor = openSync(path, 'r');
    try {
      if (RESULT_START.startsWith(top.toString('utf8', 0, readSync(descriptor, top)))) return true;
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    throw fileError(`read ${path}`, error);
  }
  throw new UsageError(`${path} is in the way, and holds no results of iod solve; move it, or change --out`);
}

/** The file whose lines the run goes on from, if there is one. */
export function earlierResults(out: string, isResuming: boolean): string | undefined {
  const partial = partialPath(out);
  if (holdsResults(partial)) {
    if (isResuming) return partial;
    tell(`warning: starting again, in place of the unfinished run in ${partial}; --resume goes on from one`);
  } else if (isResuming) {
    if (holdsResults(out)) return out;
    tell(`nothing is saved in ${out} yet, so the run starts at the first track`);
  }
  return undefined;
}

function parsed({ text }: Line): EarlierLine | undefined {
  try {
    return JSON.parse(text) ?? undefined;
  } catch {
    return undefined;
  }
}

function worded(name: string, value: unknown): string {
  if (value === undefined) return `no --${name}`;
  return value === true ? `--${name}` : `--${name} ${[value].flat().join(' ')}`;
}

/** Why this run would not give the line for its next task, if it would not. */
function changeSince(line: EarlierLine, task: Task | undefined, setup: Setup): string | undefined {
  const { track, provenance: then } = line;
  if (!then?.settings || !then.input) return 'was not saved by iod solve --out';
  if (!task) return `is of track ${track}, and the inputs end before it`;
  if (task.id !== track) return `is of track ${track}, and the inputs have track ${task.id} in its place`;
  const now = provenanceFor(task, setup);
  if (then.version !== now.version) return `was made by ${then.version}, and this is ${now.version}`;
  if (then.input !== now.input)
    return `was made from other observations or sites than track ${track} now has`;
  for (const name of Object.keys({ ...then.settings, ...now.settings })) {
    const [was, is] = [worded(name, then.settings[name]), worded(name, now.settings[name])];
    if (was !== is) return `was made with ${was}, and this run has ${is}`;
  }
  return undefined;
}

/** The answers in the file, taking from `tasks` the one that each answers. Throws at any that this run would not give. */
export async function* earlierAnswers(
  path: string,
  tasks: AsyncGenerator<Task>,
  setup: Setup,
): AsyncGenerator<Answer> {
  function refuse({ place }: Line, reason: string): never {
    throw new UsageError(`cannot resume: ${place} ${reason}; to start again, leave out --resume`);
  }
  let count = 0;
  // A crash may have cut the last line short, and no other.
  let torn: Line | undefined;
  for await (const line of linesOf(path)) {
    if (torn) refuse(torn, 'is damaged');
    const earlier = parsed(line);
    if (!earlier) {
      torn = line;
      continue;
    }
    const change = changeSince(earlier, (await tasks.next()).value, setup);
    if (change) refuse(line, change);
    count++;
    const { track, status, error } = earlier;
    yield { id: String(track), text: `${line.text}\n`, error, isWeak: status === 'weak', isEarlier: true };
  }
  tell(`going on after the ${count} ${count === 1 ? 'track' : 'tracks'} in ${path}`);
}
