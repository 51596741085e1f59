import { nice, range, ticks } from 'd3-array';

export type Domain = readonly [number, number];

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
// A log axis with fewer decades than these also gets 2 and 5, or the ticks of a linear one.
const FEW_DECADES = 3;
const ONE_DECADE = 1;

/** 1, 2 and 5 times each power of ten from below `low` to above `high`. */
function roundNumbers([low, high]: Domain, leads: readonly number[]): number[] {
  const exponents = range(Math.floor(Math.log10(low)) - 1, Math.ceil(Math.log10(high)) + 1);
  return exponents.flatMap((exponent) => leads.map((lead) => Number(`${lead}e${exponent}`)));
}

/** The domain, widened to round numbers. */
export function roundDomain([low, high]: Domain, isLog: boolean, count: number): Domain {
  if (!isLog) return nice(low, high, count);
  const candidates = roundNumbers([low, high], [1, 2, 5]);
  return [candidates.findLast((x) => x <= low) ?? low, candidates.find((x) => x >= high) ?? high];
}

/** About `count` round numbers in the domain. */
export function roundTicks([low, high]: Domain, isLog: boolean, count: number): number[] {
  const decades = Math.log10(high) - Math.log10(low);
  if (!isLog || decades < ONE_DECADE) return ticks(low, high, count);
  const isInside = (x: number): boolean => x >= low && x <= high;
  if (decades < FEW_DECADES) return roundNumbers([low, high], [1, 2, 5]).filter(isInside);
  const stride = Math.ceil(decades / (1.5 * count));
  return roundNumbers([low, high], [1]).filter(
    (x) => isInside(x) && Math.round(Math.log10(x)) % stride === 0,
  );
}

/** Labels in one notation, with all the digits that each value has. */
export function formatNumbers(values: readonly number[]): string[] {
  const isPlain = values.every((x) => x === 0 || (Math.abs(x) >= 1e-4 && Math.abs(x) < 1e6));
  return values.map((exact) => {
    const value = Number(exact.toPrecision(14));
    return (isPlain || value === 0 ? String(value) : scientific(value)).replace('-', '−');
  });
}

function scientific(value: number): string {
  const [lead, exponent] = value.toExponential().split('e');
  const raised = [...exponent.replace('+', '')].map((digit) => SUPERSCRIPTS[Number(digit)] ?? '⁻');
  return `${lead === '1' ? '' : `${lead}×`}10${raised.join('')}`;
}
