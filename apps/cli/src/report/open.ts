import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { UsageError } from '../exit.js';
import { readInput, STANDARD_STREAM } from '../io/input.js';
import { finalTarget, openOutput, type Output, partialPath } from '../io/output.js';

const TOP_BYTES = 256;

/** The same for every name of a file, even of one that does not exist yet. */
function placeOf(path: string): string {
  if (path === STANDARD_STREAM) return path;
  try {
    const target = finalTarget(path);
    return join(realpathSync(dirname(target)), basename(target));
  } catch {
    // Opening it will say why.
    return resolve(path);
  }
}

/** As in `--report night*.csv`, with the report's name forgotten. */
async function refuseUnlessPage(path: string): Promise<void> {
  const stats = path === STANDARD_STREAM ? undefined : statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size === 0) return;
  const top = new TextDecoder().decode((await readInput(path, TOP_BYTES)).bytes.subarray(0, TOP_BYTES));
  if (!/^\s*<(!doctype html|html)/i.test(top))
    throw new UsageError(
      `the report would replace ${path}, which is not HTML; choose another name, or delete it first`,
    );
}

/** Opens the report's file. It refuses the place of the results or of an input, and any file but an earlier page. */
export async function openReportFile(
  path: string,
  out: string | undefined,
  inputs: readonly string[],
): Promise<Output> {
  const results = out === undefined || out === STANDARD_STREAM ? [STANDARD_STREAM] : [out, partialPath(out)];
  if (results.map(placeOf).includes(placeOf(path))) {
    const place = path === STANDARD_STREAM ? 'standard output' : path;
    throw new UsageError(
      `the report and the results would both go to ${place}; give --report a file of its own`,
    );
  }
  const output = openOutput(path, inputs);
  try {
    await refuseUnlessPage(path);
    return output;
  } catch (error) {
    output.close();
    throw error;
  }
}
