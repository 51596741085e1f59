import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ELEMENTS } from './elements.js';
import { TABLE_1, TABLE_2, TABLE_3, TABLE_4, TABLE_LEVELS } from './printed.js';
import { STEPS } from './settings.js';

const file = new URL('../../../../../shared/reference/losacco-tables.json', import.meta.url);
const { table1, table2, table3, table4 } = JSON.parse(readFileSync(file, 'utf8'));
const KEYS = { a: 'a_km', e: 'e', i: 'i_deg', raan: 'raan_deg', u: 'u_deg' };

test("the printed values are the paper's", () => {
  for (const k of TABLE_LEVELS) {
    for (const name of ELEMENTS) expect(TABLE_1[name][k]).toEqual(table1[KEYS[name]][`k${k}`]);
    for (const step of STEPS) expect(TABLE_3[step][k]).toEqual(table3[`${step}s`][`k${k}`]);
  }
  expect(TABLE_2).toEqual({ centre: table2.centreOnly.rate, scan: table2.centrePlus64Corners.rate });
  for (const name of ELEMENTS) expect(TABLE_4[name]).toEqual(table4[KEYS[name]]);
});
