// Headings that look like ours and mean something else. Merely renamed, they would give a wrong orbit that fits.

const CAUSES: readonly [subject: RegExp, sign: RegExp, cause: string][] = [
  [
    /time|date|epoch|stamp|^local|^ut/i,
    /local|\b(?:[CEMW]ES?[TZ]|A?[ECMP][SD]T|[BIJK]ST|MSK)\b|(?:UTC?|GMT) ?[+−-] ?0?[1-9]/i,
    'names local time; times must be UTC, or each end with its offset, such as +02:00',
  ],
  [/jd/i, /\b[HB]M?JD/i, 'names a time at the Sun or the barycentre; times must be those of the observation'],
  [
    /^(?:r\.?a|de|right)/i,
    /1950|j ?now|\b(?:now|date|app|apparent|[tm]od|teme)\b/i,
    'names other axes; angles must be J2000, or be given as a TDM, which has other frames',
  ],
  [/lon/i, /west|\bw\b/i, 'counts westwards; longitudes must be positive to the east, or each end with W'],
  [/lat/i, /south|\bs\b/i, 'counts southwards; latitudes must be positive to the north, or each end with S'],
];

/** Why a heading that we do not know must not be read as the column that it resembles, if it must not. */
export function misleadingIn(heading: string): string | undefined {
  const words = heading.replaceAll('_', ' ');
  return CAUSES.find(([subject, sign]) => subject.test(words) && sign.test(words))?.[2];
}
