// A user's program: it is compiled and run where `@iod/da` is the only package of ours.
import { readFileSync } from 'node:fs';
import { SplitMap } from '@iod/da';

const saved = JSON.parse(readFileSync(process.argv[2], 'utf8'));
const map: SplitMap = SplitMap.fromJSON(saved.distribution.members[0].map);
const centre: readonly number[] = map.evaluate([0, 0, 0, 0, 0, 0]);
const edge: readonly number[] = map.evaluate([0.9, 0, 0, 0, 0, 0]);
console.log(JSON.stringify({ centre, edge }));

export function misuse(): void {
  // @ts-expect-error The types are real ones, not `any`.
  map.evaluate('0');
}
