// A figure as plain data. Coordinates are in the units of the axes.

/** x and y. */
export type Point = readonly [x: number, y: number];

/** A rectangle, by its two ends on each axis. */
export interface Box {
  /** In the unit of the x axis. */
  readonly x: readonly [number, number];
  /** In the unit of the y axis. */
  readonly y: readonly [number, number];
}

/** An axis, or a colour scale. */
export interface Axis {
  /** Its name, with any unit. */
  readonly label: string;
  /** Default `'linear'`. */
  readonly scale?: 'linear' | 'log';
  /** Low and high ends; what lies outside is cut off. Default: round numbers that hold the data. */
  readonly domain?: readonly [number, number];
  /** Default: round numbers. */
  readonly ticks?: readonly number[];
  /** For unwrapped angles: ticks are labelled modulo this, as in 358, 359, 0, 1. */
  readonly period?: number;
}

/** How a mark is told from the others. */
export interface Series {
  /** Its entry in the legend. Marks with one label share the entry and, by default, the colour. */
  readonly label?: string;
  /** A place in the palette, 0 to 7. Default: the next one. */
  readonly color?: number;
}

/** Points joined in order. */
export interface Line extends Series {
  readonly kind: 'line';
  readonly points: readonly Point[];
  /** Default false. */
  readonly dashed?: boolean;
}

/** A symbol at each point. The shape goes with the colour. */
export interface Points extends Series {
  readonly kind: 'points';
  readonly points: readonly Point[];
  /** Pixels, 1 to 20. Default 4. */
  readonly radius?: number;
}

/** Small see-through dots at whole pixels, for thousands of samples. */
export interface Dots extends Series {
  readonly kind: 'dots';
  readonly points: readonly Point[];
}

/** Outlined boxes, such as the patches of a split domain. */
export interface Rectangles extends Series {
  readonly kind: 'rectangles';
  readonly boxes: readonly Box[];
}

/** A bar from zero, or from the foot of a log axis, to each point. */
export interface Bars extends Series {
  readonly kind: 'bars';
  /** The middle of the top of each bar. */
  readonly points: readonly Point[];
  /** In the unit of x. */
  readonly width: number;
}

/** Counts of values, in bins of one width on the x axis' scale. */
export interface Histogram extends Series {
  readonly kind: 'histogram';
  /** In the unit of the x axis. */
  readonly values: readonly number[];
  /** About how many bins, 1 to 1,000. Default: the square root of the number of values, up to 50. */
  readonly bins?: number;
}

/** A heat map: boxes filled by the panel's `color` scale. A box with room for it shows its value too. */
export interface Cells {
  readonly kind: 'cells';
  readonly cells: readonly (Box & { readonly value: number })[];
}

/** x, y, and a value on the panel's `color` scale. */
export type ShadedPoint = readonly [x: number, y: number, value: number];

/** Small dots, coloured by their values. The highest lie on top. */
export interface Cloud {
  readonly kind: 'cloud';
  readonly points: readonly ShadedPoint[];
}

/** Filled contours of values on a grid, which may be curved. */
export interface Contours {
  readonly kind: 'contours';
  /** At least 2 rows of one length, at least 2. */
  readonly grid: readonly (readonly ShadedPoint[])[];
  /** How many equal steps the colour scale is cut into, 2 to 64. Default 10. */
  readonly bands?: number;
}

/** The outline of the region where the values on a grid reach a level. */
export interface Outline extends Series {
  readonly kind: 'outline';
  /** As for `Contours`. */
  readonly grid: Contours['grid'];
  /** In the unit of the grid's values. */
  readonly level: number;
}

/** Something drawn in a panel. */
export type Mark = Line | Points | Dots | Outline | Rectangles | Bars | Histogram | Cells | Cloud | Contours;

/** Two axes and their marks, drawn in order. */
export interface Panel {
  readonly title?: string;
  readonly x: Axis;
  readonly y: Axis;
  /** Needed by `Cells`, `Cloud` and `Contours`. It is drawn as a bar beside the panel. */
  readonly color?: Axis;
  readonly marks: readonly Mark[];
}

/** Panels in a grid, over one legend. */
export interface Figure {
  /** Drawn on top, and read out by screen readers. */
  readonly title: string;
  /** By rows, 1 to 100. */
  readonly panels: readonly Panel[];
  /** Default: up to 2. */
  readonly columns?: number;
  /** Of each panel with its labels, pixels, 240 to 4,000. Default 480. */
  readonly panelWidth?: number;
  /** The same. Default 360. */
  readonly panelHeight?: number;
}
