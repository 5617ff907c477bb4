let measure = (): number => Infinity;

/** An entry says how to find the heap's size, since `core` may not ask the process. */
export function measureHeapWith(bytes: () => number): void {
  measure = bytes;
}

/** How many things of a size the heap holds. Running out of it cannot be caught, so big input is refused beforehand. */
export const roomFor = (bytesEach: number) => Math.floor(measure() / bytesEach);
