// Whether a program printed what a page says.

const NUMBER = /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/g;
const UNIT_OR_REMARK = /^(,? \p{L}.*)?$/u;

const numbersOf = (text: string) => text.match(NUMBER) ?? [];
const wordsOf = (text: string) =>
  text
    .replace(NUMBER, '#')
    .replace(/\s+/g, ' ')
    .replace(/(?<=\[) | (?=\])/g, '')
    .trim();

/** Half of the last digit. A number without decimals is exact, but for round-off. */
function roundingOf(digits: string): number {
  const [, decimals, exponent = '0'] = /^-?\d+(?:\.(\d+))?(?:e(.+))?$/.exec(digits)!;
  return 0.5 * 10 ** (Number(exponent) - (decimals?.length ?? 12));
}

/** The page may add a unit or a remark. Its numbers are rounded or, if `isRough`, right to 1%. */
export function agrees(printed: string, claimed: string, isRough: boolean): boolean {
  const [words, claimedWords] = [wordsOf(printed), wordsOf(claimed)];
  if (!claimedWords.startsWith(words) || !UNIT_OR_REMARK.test(claimedWords.slice(words.length))) return false;
  const claims = numbersOf(claimed);
  return numbersOf(printed).every((found, n) => {
    const slack = roundingOf(claims[n]) + (isRough ? 0.01 * Math.abs(Number(claims[n])) : 0);
    return Math.abs(Number(found) - Number(claims[n])) <= slack;
  });
}
