import { middleOf, PASS_GAP, type Sighting } from '@iod/solvers/internal';

// A track of many passes offers its longest ones.
const MOST_PASSES = 3;
// Each triple of a pass spans about this share of the time of the one before.
const SHRINK = 0.6;
const MOST_SIZES = 8;

/**
 * The first, middle and last of some sightings at distinct times, then the same of each pass, and ever closer triples
 * about its middle. A series is truncated least on a short arc, and disturbed least by noise on a long one.
 */
export function triplesOf(sightings: readonly Sighting[]): Sighting[][] {
  const passes: Sighting[][] = [];
  sightings.forEach((sighting, n) => {
    if (n === 0 || sighting.seconds - sightings[n - 1].seconds > PASS_GAP) passes.push([]);
    passes[passes.length - 1].push(sighting);
  });
  const longest = passes
    .filter((pass) => pass.length >= 3)
    .sort((a, b) => spanOf(b) - spanOf(a))
    .slice(0, MOST_PASSES);
  const triples = [sightings, ...longest].flatMap(nestedIn);
  return [...new Map(triples.map((triple) => [triple.map(({ index }) => index).join(), triple])).values()];
}

function nestedIn(sightings: readonly Sighting[]): Sighting[][] {
  const middle = middleOf(sightings);
  const place = sightings.indexOf(middle);
  const nearest = (among: readonly Sighting[], time: number): Sighting =>
    among.reduce((a, b) => (Math.abs(b.seconds - time) < Math.abs(a.seconds - time) ? b : a));
  const [before, after] = [sightings.slice(0, place), sightings.slice(place + 1)];
  const closer = Array.from({ length: MOST_SIZES - 1 }, (_, n) => {
    const half = (spanOf(sightings) / 2) * SHRINK ** (n + 1);
    return [nearest(before, middle.seconds - half), middle, nearest(after, middle.seconds + half)];
  });
  return [[sightings[0], middle, sightings[sightings.length - 1]], ...closer];
}

function spanOf(sightings: readonly Sighting[]): number {
  return sightings[sightings.length - 1].seconds - sightings[0].seconds;
}
