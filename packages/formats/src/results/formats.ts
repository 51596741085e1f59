import { IodError } from '@iod/astro';

/** The formats of `writeResult`. */
export const RESULT_FORMATS = ['text', 'json', 'csv', 'opm', 'opm-xml', 'tle'] as const;
/** The formats of `writeEphemeris`. */
export const EPHEMERIS_FORMATS = ['oem', 'oem-xml'] as const;
/** The formats of `writeTracks`. */
export const TRACK_FORMATS = ['csv', 'tdm', 'tdm-xml'] as const;

/** One of `RESULT_FORMATS`. */
export type ResultFormat = (typeof RESULT_FORMATS)[number];
/** One of `EPHEMERIS_FORMATS`. */
export type EphemerisFormat = (typeof EPHEMERIS_FORMATS)[number];
/** One of `TRACK_FORMATS`. */
export type TrackFormat = (typeof TRACK_FORMATS)[number];

type Format = ResultFormat | EphemerisFormat | TrackFormat;

const ENDINGS: Partial<Record<Format, RegExp>> = {
  json: /\.(json|jsonl|ndjson)$/i,
  csv: /\.csv$/i,
  opm: /\.(opm|kvn)$/i,
  'opm-xml': /(?<!\.oem|\.tdm)\.xml$/i,
  tle: /\.(tle|3le)$/i,
  oem: /\.(oem|kvn)$/i,
  'oem-xml': /(?<!\.opm|\.tdm)\.xml$/i,
  tdm: /\.(tdm|kvn)$/i,
  'tdm-xml': /(?<!\.opm|\.oem)\.xml$/i,
};

/**
 * The first of `formats` that a file's extension stands for, if it stands for any format.
 * Throws `IodError` if it stands only for others: the file would not be what its name says.
 */
export function formatOfPath<F extends Format>(
  path: string | undefined,
  formats: readonly F[],
): F | undefined {
  const fits = (format: Format): boolean | undefined => ENDINGS[format]?.test(path ?? '');
  const [format, other] = [formats.find(fits), (Object.keys(ENDINGS) as Format[]).find(fits)];
  if (format || !other) return format;
  throw new IodError(
    `The name ${path} stands for the format ${other}, and here the formats are ${formats.join(', ')}`,
  );
}

export function checkFormat(format: string, formats: readonly Format[]): void {
  if (!formats.includes(format as Format))
    throw new IodError(`The format must be one of ${formats.join(', ')}, not ${format}`);
}
