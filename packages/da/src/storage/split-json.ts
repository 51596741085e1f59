/** Split maps as JSON. The boxes follow from the cuts, so stored patches cannot overlap or leave a gap. */
import { checkBall, halfOf, unitBox, type Box, type Ellipsoid } from '../bounds/region.js';
import { DomainError, FormatError } from '../errors.js';
import { TaylorMap } from '../maps/taylor-map.js';
import { MAX_SPLITS } from '../splitting/options.js';
import { SplitMap, type Patch, type PatchStatus, type SplitTree } from '../splitting/split-map.js';
import type { Algebra } from '../taylor/algebra.js';
import {
  misfit,
  readArray,
  readInteger,
  readNumbers,
  readObject,
  readString,
  writeNumbers,
} from './fields.js';
import type { Fields, StoredNumber } from './fields.js';
import { headerOf, openStored, readComponents, writeComponents, type StoredHeader } from './json.js';

type StoredNode =
  | { readonly split: number }
  | { readonly status: PatchStatus; readonly components: StoredNumber[][] }
  | {
      readonly status: PatchStatus;
      readonly error: { readonly operation: string; readonly problem: string };
    };

/** A split map as JSON. Of a patch's error it keeps the message, and reads it back as a plain `DomainError`. */
export interface SplitMapJson extends StoredHeader<'iod-da-split-map'> {
  /** The part of the domain that the map was split for, if it was not the whole box. */
  readonly ball?: { readonly centre: StoredNumber[]; readonly radii: StoredNumber[] };
  /** The tree, depth first: a patch, or the variable that is halved and then the lower and the upper half. */
  readonly nodes: StoredNode[];
}

/** Each node has a box, which the file does not pay for: nodes × variables may be at most this. */
const MAX_BOX_SIDES = 2 ** 24;

const STATUSES: Record<PatchStatus, readonly ('components' | 'error')[]> = {
  converged: ['components'],
  'depth-limit': ['components'],
  'patch-limit': ['components'],
  outside: ['components', 'error'],
  failed: ['error'],
};

function writePatch({ status, map, error }: Patch): StoredNode {
  if (map) return { status, components: writeComponents(map.components) };
  const { operation, message } = error as DomainError;
  return { status, error: { operation, problem: message.replace(`${operation}: `, '') } };
}

export function splitMapToJson(split: SplitMap): SplitMapJson {
  const { algebra, ball, patches, tree } = split;
  const nodes: StoredNode[] = [];
  const pending = [tree];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    nodes.push(typeof node === 'number' ? writePatch(patches[node]) : { split: node.variable });
    if (typeof node !== 'number') pending.push(node.upper, node.lower);
  }
  const region = ball && checkBall('toJSON', ball, algebra.variables);
  return {
    ...headerOf('iod-da-split-map', algebra),
    ...(region && { ball: { centre: writeNumbers(region.centre), radii: writeNumbers(region.radii) } }),
    nodes,
  };
}

function readBall(value: unknown, variables: number): Ellipsoid {
  const fields = readObject('ball', value);
  const radii = readNumbers('ball.radii', fields.radii, variables);
  const bad = radii.findIndex((radius) => radius <= 0);
  if (bad >= 0) throw misfit(`ball.radii[${bad}]`, 'a positive number', radii[bad]);
  return { centre: readNumbers('ball.centre', fields.centre, variables), radii };
}

function readPatch(place: string, node: Fields, box: Box, algebra: Algebra, outputs?: number): Patch {
  const status = readString(`${place}.status`, node.status) as PatchStatus;
  if (!Object.hasOwn(STATUSES, status))
    throw misfit(`${place}.status`, `one of ${Object.keys(STATUSES).join(', ')}`, status);
  const content = STATUSES[status].find((key) => node[key] !== undefined) ?? STATUSES[status][0];
  if (content === 'components') {
    const components = readComponents(`${place}.components`, node.components, algebra, outputs);
    return { box, status, map: new TaylorMap(components) };
  }
  const error = readObject(`${place}.error`, node.error);
  const operation = readString(`${place}.error.operation`, error.operation);
  const problem = readString(`${place}.error.problem`, error.problem);
  return { box, status, error: new DomainError(operation, undefined, problem) };
}

export function splitMapFromJson(json: unknown, given?: Algebra): SplitMap {
  const { fields, algebra } = openStored('iod-da-split-map', json, given);
  const { variables } = algebra;
  const nodes = readArray('nodes', fields.nodes);
  const mostNodes = Math.floor(MAX_BOX_SIDES / variables);
  if (nodes.length > mostNodes)
    throw misfit('nodes', `at most ${mostNodes} in ${variables} variables`, nodes);

  const patches: Patch[] = [];
  let tree: SplitTree = 0;
  let outputs: number | undefined;
  // The boxes that await their node, each with the way to hang that node in the tree.
  const open = [{ box: unitBox(variables), attach: (node: SplitTree): unknown => (tree = node) }];
  for (let n = 0; n < nodes.length; n++) {
    const place = `nodes[${n}]`;
    const next = open.pop();
    if (!next) throw misfit(place, 'no more nodes, since the domain is covered', nodes[n]);
    const { box, attach } = next;
    const node = readObject(place, nodes[n]);
    if (node.split === undefined) {
      const patch = readPatch(place, node, box, algebra, outputs);
      outputs ??= patch.map?.components.length;
      attach(patches.push(patch) - 1);
      continue;
    }
    const variable = readInteger(`${place}.split`, node.split, 0, variables - 1);
    if (box.halfWidth[variable] <= 2 ** -MAX_SPLITS)
      throw misfit(`${place}.split`, `a variable halved fewer than ${MAX_SPLITS} times`, variable);
    const cut = { variable, at: box.centre[variable], lower: 0 as SplitTree, upper: 0 as SplitTree };
    attach(cut);
    open.push(
      { box: halfOf(box, variable, 1), attach: (half) => (cut.upper = half) },
      { box: halfOf(box, variable, -1), attach: (half) => (cut.lower = half) },
    );
  }
  if (open.length > 0)
    throw new FormatError('fromJSON', 'nodes', 'nodes: they end before the domain is covered');
  return new SplitMap(
    algebra,
    tree,
    patches,
    fields.ball === undefined ? undefined : readBall(fields.ball, variables),
  );
}
