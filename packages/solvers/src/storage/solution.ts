import { Epoch, stateToArray, type OrbitDistribution, type Solution } from '@iod/astro';
import { OrbitCloud } from '../cloud/orbit-cloud.js';
import type { OrbitSet } from '../orbit-set/orbit-set.js';
import { requireMovable, type PropagatedSolution } from '../propagation/propagate-solution.js';
import { loadCloud, saveCloud } from './cloud.js';
import { Field, StorageError } from './fields.js';
import { FORMAT_VERSION, type SavedSolution } from './layout.js';
import { loadSet, NEWER, readState } from './load-set.js';
import { saveSet } from './save-set.js';

/** The reader of each kind of distribution. */
const READERS = { 'orbit-set': loadSet, 'orbit-cloud': loadCloud };
const KINDS = Object.keys(READERS) as (keyof typeof READERS)[];

/** s. The printed epoch is on UTC, which leap seconds announced since may have moved. */
const LEAP_SECONDS = 30;
const ROUNDING = 1e-6;

/** A solution with its whole orbit set or cloud, as a value for `JSON.stringify`. The residuals are not kept. */
export function saveSolution(solution: PropagatedSolution<OrbitDistribution>): SavedSolution {
  const distribution = requireMovable(solution?.distribution, 'save');
  const { track, status, method, alternatives, warnings, determined } = solution;
  return {
    track,
    status,
    method,
    alternatives: alternatives.map((state) => ({ state: stateToArray(state) })),
    warnings,
    format_version: FORMAT_VERSION,
    ...(determined && { determined }),
    distribution: distribution instanceof OrbitCloud ? saveCloud(distribution) : saveSet(distribution),
  };
}

/**
 * Reads what `saveSolution` gave, or one line of a file from `iod solve --out`, as text or parsed. Keys that it
 * does not know are passed over.
 * @throws {@link StorageError} if it is malformed, is of a later version, or is a track that failed.
 */
export function loadSolution(json: unknown): PropagatedSolution<OrbitSet | OrbitCloud> {
  const line = new Field(typeof json === 'string' ? parse(json) : json);
  const track = line.get('track').text();
  if (line.get('status').value === 'failed')
    throw new StorageError(`It has no orbit: ${line.get('error').text()}`);
  line.get('format_version').oneOf([FORMAT_VERSION], NEWER);
  const saved = line.get('distribution').optional();
  if (!saved) throw new StorageError('It holds no orbit set. A result saved by iod solve --out has one');
  const determined = line.get('determined').optional();
  const distribution = READERS[saved.get('kind').oneOf(KINDS, NEWER)](saved);
  checkPrinted(line, distribution);
  return {
    track,
    method: line.get('method').text(),
    ...readVerdict(line),
    distribution,
    alternatives: line
      .get('alternatives')
      .list()
      .map((alternative) => readState(alternative.get('state'))),
    residuals: [],
    ...(determined && { determined: readVerdict(determined) }),
  };
}

/** The printed keys are not read, so an edit to them would otherwise pass unnoticed. */
function checkPrinted(line: Field, { epoch, state }: OrbitDistribution): void {
  const note = 'as in its distribution';
  line.get('frame').optional()?.oneOf(['GCRF'], `, ${note}`);
  const time = line.get('epoch').optional();
  if (time && Math.abs(time.readBy(() => Epoch.parse(time.text())).secondsSince(epoch)) > LEAP_SECONDS)
    throw time.misfit(`${epoch}, ${note}`);
  const printed = line.get('state').optional();
  const own = stateToArray(state);
  if (printed?.vector().some((x, n) => Math.abs(x - own[n]) > ROUNDING * (1 + Math.abs(x))))
    throw printed.misfit(`the state ${note}`);
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text.trim());
  } catch (error) {
    const cause = /^\s*\{.*[^}\s]\s*$/.test(text) ? 'it looks cut short' : (error as Error).message;
    throw new StorageError(`Expected one result, as one line of JSON (${cause})`);
  }
}

function readVerdict(field: Field): Pick<Solution, 'status' | 'warnings'> {
  const warnings = field.get('warnings').list();
  return { status: field.get('status').oneOf(['ok', 'weak']), warnings: warnings.map((each) => each.text()) };
}
