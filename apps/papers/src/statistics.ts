/** Of one value or more, interpolated between ranks. Infinity, which stands for a failure, ranks last. */
export function quantiles(values: ArrayLike<number>, shares: readonly number[]): number[] {
  const sorted = Float64Array.from(values).sort();
  return shares.map((share) => {
    const rank = share * (sorted.length - 1);
    const [low, high] = [sorted[Math.floor(rank)], sorted[Math.ceil(rank)]];
    return low === high ? low : low + (high - low) * (rank % 1);
  });
}

/** Undefined with no values. */
export function quantile(values: readonly number[], share: number): number | undefined {
  return values.length === 0 ? undefined : quantiles(values, [share])[0];
}

/** Undefined with no values. */
export function mean(values: readonly (number | boolean)[]): number | undefined {
  if (values.length === 0) return undefined;
  return values.reduce<number>((sum, value) => sum + Number(value), 0) / values.length;
}
