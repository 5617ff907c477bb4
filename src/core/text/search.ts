/** The index of the last item at or before `offset`, or -1. The items must be in ascending order. */
export function lastAtOrBefore<T>(items: readonly T[], offset: number, offsetOf: (item: T) => number): number {
  let low = -1;
  let high = items.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (offsetOf(items[middle]!) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}
