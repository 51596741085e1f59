import type { Epoch } from '@iod/astro';

/** Of items in time order, the two neighbours around `epoch`; beyond either end, the two nearest. */
export function bracket<T extends { readonly epoch: Epoch }>(items: readonly T[], epoch: Epoch): [T, T] {
  let [low, high] = [0, items.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (items[middle].epoch.secondsSince(epoch) <= 0) low = middle;
    else high = middle;
  }
  return [items[low], items[high]];
}
