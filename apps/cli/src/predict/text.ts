import { alignColumns, fixed, printable } from '@iod/formats/internal';
import type { PredictionRecord } from './record.js';

/** A few times each get a paragraph, and more get a table. */
const MOST_PARAGRAPHS = 3;
const CORNERS_SHOWN = 12;
/** The sky is dark enough for faint objects with the Sun this far down, deg. */
const NIGHT = -12;

/** Hours or degrees as `12 34 56.7`. A value that rounds up to `turn` is zero. */
export function sexagesimal(value: number, decimals: number, turn = Infinity): string {
  const perSecond = 10 ** decimals;
  const seconds = (Math.round(Math.abs(value) * 3600 * perSecond) % (turn * 3600 * perSecond)) / perSecond;
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60].map(String);
  const last = (seconds % 60).toFixed(decimals).padStart(decimals > 0 ? 3 + decimals : 2, '0');
  return [...parts.map((part) => part.padStart(2, '0')), last].join(' ');
}

const hours = ({ ra_deg }: PredictionRecord): string => sexagesimal(ra_deg / 15, 2, 24);
const degrees = ({ dec_deg }: PredictionRecord): string =>
  (dec_deg < 0 ? '-' : '+') + sexagesimal(dec_deg, 1);
const percent = (share: number): string => `${Number((100 * share).toPrecision(4))}%`;

/** Angles in degrees, in the unit that suits the first. */
function sizes(...values: number[]): string {
  const [unit, size] = values[0] >= 2 ? ['deg', 1] : values[0] >= 2 / 60 ? ['arcmin', 60] : ['arcsec', 3600];
  return `${values.map((value) => Number((value * size).toPrecision(3))).join(' x ')} ${unit}`;
}

function conditions(record: PredictionRecord): string {
  const sky = record.sun_el_deg < NIGHT ? 'night' : record.sun_el_deg < 0 ? 'twilight' : 'day';
  return record.above_horizon ? `${record.sunlit ? 'sunlit' : 'in shadow'}, ${sky}` : 'BELOW the horizon';
}

function outlineLines({ patch: { outline } }: PredictionRecord): string[] {
  const stride = Math.ceil(outline.length / 2 / (CORNERS_SHOWN / 2));
  // Both ends of the patch, which are the first corner and the middle one, are among those shown.
  const shown = outline.filter((_, index) => (index % Math.ceil(outline.length / 2)) % stride === 0);
  const rows = shown.map((corner) => ['', ...Object.values(corner).map((value) => fixed(value, 4))]);
  return alignColumns([['  Outline (deg)', 'RA', 'Dec', 'azimuth', 'elevation'], ...rows], 1);
}

function paragraph(record: PredictionRecord): string[] {
  const { patch, share_above_horizon: share } = record;
  const [low, high] = patch.range_km.map((km) => fixed(km, 1));
  const chance = share > 0 && share < 1 ? `; up with a probability of ${percent(share)}` : '';
  const search = patch.whole_sky
    ? 'the whole sky'
    : `${sizes(patch.length_deg, patch.width_deg)}, all within ${sizes(patch.radius_deg)} of that direction`;
  const rows = [
    [
      '  RA, Dec (J2000)',
      `${hours(record)}  ${degrees(record)}  (${fixed(record.ra_deg, 5)}, ${fixed(record.dec_deg, 5)} deg)`,
    ],
    ['  Azimuth, elevation', `${fixed(record.az_deg, 4)}, ${fixed(record.el_deg, 4)} deg`],
    [
      '  Range',
      `${fixed(record.range_km, 1)} km (${low} to ${high}), ${fixed(record.range_rate_km_s, 4)} km/s`,
    ],
    [`  Search (${percent(patch.confidence)})`, search],
  ];
  return [
    '',
    `${record.time}  ${conditions(record)}${chance}`,
    ...alignColumns(rows, 2),
    ...(patch.whole_sky ? [] : outlineLines(record)),
  ];
}

function table(records: readonly PredictionRecord[]): string[] {
  const search = `Search (${percent(records[0].patch.confidence)})`;
  const rows = records.map((record) => [
    record.time,
    hours(record),
    degrees(record),
    fixed(record.az_deg, 3),
    fixed(record.el_deg, 3),
    fixed(record.range_km, 1),
    record.patch.whole_sky ? 'whole sky' : sizes(record.patch.length_deg, record.patch.width_deg),
  ]);
  const heads = ['Time', 'RA (J2000)', 'Dec', 'Az (deg)', 'El (deg)', 'Range (km)', search];
  const [head, ...lines] = alignColumns([heads, ...rows], 3);
  return ['', head, ...lines.map((line, index) => `${line}  ${conditions(records[index])}`)];
}

/** One track's predictions, for people. */
export function textOf(records: readonly PredictionRecord[]): string {
  const [{ track, status, site, corrections, refraction }] = records;
  const warnings = [...new Set(records.flatMap((record) => record.warnings))].map((warning) => {
    const meant = records.filter((record) => record.warnings.includes(warning));
    const when = meant.length === records.length ? '' : ` (first at ${meant[0].time})`;
    return `Warning${when}: ${printable(warning)}`;
  });
  const lines = [
    `Track ${printable(track)} from ${printable(site)}${status === 'weak' ? ': WEAK, go by the patch and the warnings' : ''}`,
    `Corrections ${corrections}, refraction ${refraction}`,
    ...(records.length <= MOST_PARAGRAPHS ? records.flatMap(paragraph) : table(records)),
    ...(warnings.length > 0 ? ['', ...warnings] : []),
  ];
  return `${lines.join('\n')}\n`;
}
