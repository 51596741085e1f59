import { readFileSync } from 'node:fs';
import { Algebra, TaylorMap } from '@iod/da';
import { expect, it } from 'vitest';

const page = readFileSync(new URL('../../../docs/dace-names.md', import.meta.url), 'utf8');

it("names only methods that exist in the table of DACE's names", () => {
  const da = new Algebra({ variables: 1, order: 1 });
  const owners: Record<string, object> = { da, p: da.variable(0), map: new TaylorMap(da.identity()) };
  const mentions = [...page.matchAll(/[`(.](da|p|map)\.(\w+)/g)];
  expect(mentions.length).toBeGreaterThan(50);
  expect(mentions.filter(([, owner, name]) => !(name in owners[owner])).map(([text]) => text)).toEqual([]);
});
