import { readFileSync } from 'node:fs';
import * as library from '@iod/da';
import ts from 'typescript';
import { expect, it } from 'vitest';

const read = (path: string) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8');
const NUMBER = /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/g;
const show = (value: unknown): string =>
  Array.isArray(value) ? `[${value.map(show).join(', ')}]` : String(value);

/** Each number must round to the one in the page. One without decimals is exact, but for round-off. */
function expectPrinted(printed: string, comment: string) {
  expect(printed.replace(NUMBER, '#')).toBe(comment.replace(NUMBER, '#'));
  const found = printed.match(NUMBER) ?? [];
  comment.match(NUMBER)?.forEach((digits, n) => {
    const decimals = digits.split('.')[1]?.length ?? 12;
    expect.soft(Number(found[n]), `${printed} against ${comment}`).toBeCloseTo(Number(digits), decimals);
  });
}

it.each(['packages/da/README.md', 'docs/da-tutorial.md', 'docs/dace-names.md'])(
  '%s prints what it says',
  (page) => {
    const source = [...read(page).matchAll(/^```ts\r?\n(.*?)^```/gms)].map(([, code]) => code).join('\n');
    const comments = [...source.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, comment]) => comment);
    const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
    const printed: string[] = [];
    const log = (...values: unknown[]) => printed.push(values.map(show).join(' '));
    const program = ts.transpileModule(source, { compilerOptions }).outputText;
    new Function('require', 'exports', 'console', program)(() => library, {}, { log });

    expect(comments.length).toBeGreaterThan(0);
    expect(printed).toHaveLength(comments.length);
    printed.forEach((line, n) => expectPrinted(line, comments[n]));
  },
);

it("names only methods that exist in the table of DACE's names", () => {
  const da = new library.Algebra({ variables: 1, order: 1 });
  const owners: Record<string, object> = { da, p: da.variable(0), map: new library.TaylorMap(da.identity()) };
  const mentions = [...read('docs/dace-names.md').matchAll(/[`(.](da|p|map)\.(\w+)/g)];
  expect(mentions.length).toBeGreaterThan(50);
  expect(mentions.filter(([, owner, name]) => !(name in owners[owner])).map(([text]) => text)).toEqual([]);
});
