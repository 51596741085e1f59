/** What passes between the page and its worker. All of it is plain data, and all text is shown as text. */
import type { Corrections } from '@iod/astro';
import type { ReadTracksOptions } from '@iod/formats';

export interface ExampleJob {
  readonly kind: 'example';
  /** Its place in `EXAMPLES`. */
  readonly example: number;
  readonly noiseFactor: number;
  /** s. */
  readonly arc: number;
  readonly order: number;
  readonly seed: number;
}

/** 1σ of white noise in arcsec, m, m/s, m/s² and m/s³. */
export type Sigmas = Partial<Record<'angle' | 'range' | 'rangeRate' | 'rangeAccel' | 'rangeJerk', number>>;

/** Numbers are as typed, and an empty one is not given. */
export interface FileJob {
  readonly kind: 'file';
  readonly file: File;
  /** The place in the file of the track to solve. */
  readonly track: number;
  readonly sitesFile?: File;
  readonly site: Readonly<Record<'id' | 'latitude' | 'longitude' | 'height', string>>;
  readonly sigmas: Readonly<Record<keyof Sigmas, string>>;
  readonly corrections?: Corrections;
  readonly reading: Pick<ReadTracksOptions, 'twoWay' | 'dateOrder' | 'raUnit' | 'decimal'>;
  /** `HEADING=NAME`, with semicolons between. */
  readonly columns: string;
  readonly order: number;
}

/** Numbers are as typed. */
export interface FormulaJob {
  readonly kind: 'formula';
  readonly formula: string;
  /** The domain of x, and of y if the formula has one. */
  readonly domain: readonly { readonly name: string; readonly centre: string; readonly halfWidth: string }[];
  readonly order: number;
  readonly tolerance: string;
}

export type Job = ExampleJob | FileJob | FormulaJob;

/** What the page shows for a job. */
export interface Answer {
  readonly heading: string;
  readonly isDoubtful: boolean;
  readonly facts: readonly (readonly [name: string, value: string])[];
  readonly warnings: readonly string[];
  readonly figures: readonly { readonly caption: string; readonly svg: string; readonly isLarge?: boolean }[];
  /** Laid out for a fixed-width font. */
  readonly listing: { readonly title: string; readonly text: string };
  readonly download?: { readonly name: string; readonly text: string };
}

/** What a job says on its way. */
export type Update =
  | { readonly kind: 'stage'; readonly stage: string }
  | { readonly kind: 'tracks'; readonly ids: readonly string[] };

export type Reply =
  | Update
  | { readonly kind: 'answer'; readonly answer: Answer }
  | { readonly kind: 'error'; readonly message: string };

export type Tell = (update: Update) => void;
