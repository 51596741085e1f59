import { range } from 'd3-array';
import { rampColor } from './palette.js';
import type { Scale } from './scale.js';
import { element, fittedText, INK, pixels, text, textWidth } from './svg.js';

/** A rectangle of the page, pixels. */
export interface Area {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

const TICK = 4;
const GAP = 3;
const LABEL = 22;
const GRID = '#e4e4e4';
const BAR = { gap: 12, width: 12, steps: 64 };

/** The height that the x axis' ticks and labels take. */
export const X_AXIS_ROOM = 46;

function tickLabelWidth({ ticks }: Scale): number {
  return ticks.reduce((widest, { label }) => Math.max(widest, textWidth(label)), 0);
}

/** The width that an upright axis' ticks and labels take. */
export function yAxisRoom(scale: Scale): number {
  return TICK + GAP + tickLabelWidth(scale) + LABEL + 8;
}

export function colorBarRoom(scale: Scale): number {
  return BAR.gap + BAR.width + yAxisRoom(scale);
}

/** The width that the last label of the x axis sticks out by. */
export function overhang(scale: Scale): number {
  return tickLabelWidth(scale) / 2 + 10;
}

function segment(x: number, y: number, dx: number, dy: number): string {
  return `M${pixels(x)} ${pixels(y)}l${pixels(dx)} ${pixels(dy)}`;
}

function heightsOf(scale: Scale, { top, height }: Area): number[] {
  return scale.ticks.map(({ value }) => top + height * (1 - scale.share(value)));
}

function offsetsOf(scale: Scale, { left, width }: Area): number[] {
  return scale.ticks.map(({ value }) => left + width * scale.share(value));
}

export function frame({ left, top, width, height }: Area): string {
  return element('rect', { x: left, y: top, width, height, fill: 'none', stroke: INK });
}

export function drawGrid(x: Scale, y: Scale, area: Area): string {
  const upright = offsetsOf(x, area).map((at) => segment(at, area.top, 0, area.height));
  const level = heightsOf(y, area).map((at) => segment(area.left, at, area.width, 0));
  return element('path', { d: [...upright, ...level].join(''), stroke: GRID });
}

export function drawAxes(x: Scale, y: Scale, area: Area): string[] {
  return [frame(area), ...drawLevelAxis(x, area), ...drawUprightAxis(y, area, -1)];
}

export function drawLevelAxis(scale: Scale, area: Area): string[] {
  const foot = area.top + area.height;
  const offsets = offsetsOf(scale, area);
  const closest = offsets.slice(1).reduce((gap, at, n) => Math.min(gap, Math.abs(at - offsets[n])), Infinity);
  const stride = Math.max(1, Math.ceil((tickLabelWidth(scale) + 2 * GAP) / closest));
  return [
    element('path', { d: offsets.map((at) => segment(at, foot, 0, TICK)).join(''), stroke: INK }),
    ...scale.ticks.flatMap(({ label }, n) =>
      n % stride === 0 ? text(label, offsets[n], foot + 14, { 'text-anchor': 'middle' }) : [],
    ),
    fittedText(scale.label, [area.left + area.width / 2, foot + 33], area.width),
  ];
}

/** @param side −1 on the left of the area, 1 on its right. */
export function drawUprightAxis(scale: Scale, area: Area, side: -1 | 1, room = yAxisRoom(scale)): string[] {
  const edge = side < 0 ? area.left : area.left + area.width;
  const heights = heightsOf(scale, area);
  const anchor = { 'text-anchor': side < 0 ? 'end' : 'start' };
  const middle = [edge + side * (room - 16), area.top + area.height / 2] as const;
  return [
    element('path', { d: heights.map((at) => segment(edge, at, side * TICK, 0)).join(''), stroke: INK }),
    ...scale.ticks.map(({ label }, n) => text(label, edge + side * (TICK + GAP), heights[n], anchor)),
    fittedText(scale.label, middle, area.height, { upright: true }),
  ];
}

/** Drawn in steps, because a gradient needs an id, and ids clash when a page holds several figures. */
export function drawColorBar(scale: Scale, beside: Area): string[] {
  const area = { ...beside, left: beside.left + beside.width + BAR.gap, width: BAR.width };
  // Each step runs to the foot and the next covers it, so no seam shows.
  const steps = range(BAR.steps).map((n) =>
    element('rect', {
      x: area.left,
      y: area.top + (area.height * n) / BAR.steps,
      width: area.width,
      height: area.height * (1 - n / BAR.steps),
      fill: rampColor(1 - (n + 0.5) / BAR.steps),
    }),
  );
  return [...steps, frame(area), ...drawUprightAxis(scale, area, 1)];
}
