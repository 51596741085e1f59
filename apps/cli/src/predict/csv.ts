import type { TrackFailure } from '@iod/formats';
import { fixed, textCell } from '@iod/formats/internal';
import type { PredictionRecord } from './record.js';

type Cell = (record: PredictionRecord) => string | number | boolean;

const OUTLINE_DECIMALS = 6;

/** The columns between `track, status` and `error`. */
const COLUMNS: Record<string, Cell> = {
  time: ({ time }) => time,
  site: ({ site }) => textCell(site),
  ra_deg: (record) => record.ra_deg,
  dec_deg: (record) => record.dec_deg,
  az_deg: (record) => record.az_deg,
  el_deg: (record) => record.el_deg,
  range_km: (record) => record.range_km,
  range_rate_km_s: (record) => record.range_rate_km_s,
  above_horizon: (record) => record.above_horizon,
  share_above_horizon: (record) => record.share_above_horizon,
  sunlit: ({ sunlit }) => sunlit,
  sun_el_deg: (record) => record.sun_el_deg,
  confidence: ({ patch }) => patch.confidence,
  whole_sky: ({ patch }) => patch.whole_sky,
  patch_length_deg: ({ patch }) => patch.length_deg,
  patch_width_deg: ({ patch }) => patch.width_deg,
  patch_radius_deg: ({ patch }) => patch.radius_deg,
  patch_area_deg2: ({ patch }) => patch.area_deg2,
  range_low_km: ({ patch }) => patch.range_km[0],
  range_high_km: ({ patch }) => patch.range_km[1],
  outline_ra_dec_deg: ({ patch }) =>
    patch.outline
      .flatMap((corner) => [corner.ra_deg, corner.dec_deg])
      .map((value) => fixed(value, OUTLINE_DECIMALS))
      .join(' '),
  corrections: ({ corrections }) => corrections,
  refraction: ({ refraction }) => refraction,
  warnings: ({ warnings }) => textCell(warnings.join(' | ')),
  version: ({ version }) => version,
  format_version: (record) => record.format_version,
};

export const CSV_HEADER = `track,status,${Object.keys(COLUMNS).join(',')},error\n`;

export function csvRow(record: PredictionRecord | TrackFailure): string {
  const cells = Object.values(COLUMNS).map((cell) => (record.status === 'failed' ? '' : cell(record)));
  const error = record.status === 'failed' ? textCell(record.error) : '';
  return `${[textCell(record.track), record.status, ...cells, error].join(',')}\n`;
}
