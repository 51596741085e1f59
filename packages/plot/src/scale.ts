import { extent } from 'd3-array';
import { PlotError } from './errors.js';
import type { Axis } from './figure.js';
import { formatNumbers, roundDomain, roundTicks, type Domain } from './ticks.js';

/** An axis fitted to its data. */
export interface Scale {
  readonly label: string;
  readonly domain: Domain;
  readonly ticks: readonly { readonly value: number; readonly label: string }[];
  /** 0 at the low end and 1 at the high one. */
  share(value: number): number;
}

// Within these, differences and round numbers neither overflow nor vanish.
const LARGEST = 1e150;
const SMALLEST = 1e-150;
// A smaller spread than this share of the values is round-off.
const FLAT = 1e-12;
// Keeps what lies far outside a given domain within the numbers that SVG viewers take.
const FARTHEST_SHARE = 1e4;

/** Throws unless every value can be placed on the axis. */
export function checkValues(name: string, values: readonly number[], { scale = 'linear' }: Axis): void {
  if (scale !== 'linear' && scale !== 'log')
    throw new PlotError(`the scale of ${name} must be linear or log, not ${scale}`);
  for (const value of values) {
    if (!Number.isFinite(value) || Math.abs(value) > LARGEST)
      throw new PlotError(`${name} must be a finite number within ±${LARGEST}, not ${value}`);
    if (scale === 'log' && value < SMALLEST)
      throw new PlotError(`${name} is on a log scale, so it must be at least ${SMALLEST}, not ${value}`);
  }
}

/** The least and greatest of the values, moved apart if they are one. */
export function spanOf(values: readonly number[], isLog: boolean): Domain {
  const [low = 1, high = 1] = extent(values);
  const size = Math.max(Math.abs(low), Math.abs(high));
  if (high - low > FLAT * size && size >= SMALLEST) return [low, high];
  if (isLog) return [low / 2, high * 2];
  const margin = size < SMALLEST ? 1 : size / 10;
  return [low - margin, high + margin];
}

/** From 0 to below the period, without the round-off that taking whole periods off lays bare. */
function wrapped(name: string, value: number, period: number | undefined): number {
  if (period === undefined) return value;
  if (!(period >= 1e-6 && period <= 1e6))
    throw new PlotError(`the period of ${name} must be from 1e-6 to 1e6, not ${period}`);
  const turns = Math.floor(value / period);
  return turns === 0 ? value : Number((value - turns * period).toFixed(10));
}

/** @param isTight Ends at the data, not at round numbers beyond them. */
export function scaleOf(
  name: string,
  axis: Axis,
  values: readonly number[],
  tickCount: number,
  isTight = false,
): Scale {
  const isLog = axis.scale === 'log';
  checkValues(`the domain of ${name}`, axis.domain ?? [], axis);
  checkValues(`a tick of ${name}`, axis.ticks ?? [], axis);
  const span = spanOf(values, isLog);
  const domain = axis.domain ?? (isTight ? span : roundDomain(span, isLog, tickCount));
  const warp = isLog ? Math.log : (x: number): number => x;
  const [low, high] = domain.map(warp);
  if (!(low < high)) throw new PlotError(`the domain of ${name} must rise, not [${domain.join(', ')}]`);

  const ticks = (axis.ticks ?? roundTicks(domain, isLog, tickCount)).filter(
    (value) => value >= domain[0] && value <= domain[1],
  );
  const labels = formatNumbers(ticks.map((value) => wrapped(name, value, axis.period)));
  return {
    label: axis.label,
    domain,
    ticks: ticks.map((value, n) => ({ value, label: labels[n] })),
    share: (value) => Math.max(-FARTHEST_SHARE, Math.min(FARTHEST_SHARE, (warp(value) - low) / (high - low))),
  };
}
