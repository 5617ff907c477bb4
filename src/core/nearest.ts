import { listOf, quote } from "./words.ts";

/** Edit distance, in which swapping two neighbours is one edit. */
export function editDistance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replaced = previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(previous[j]! + 1, row[j - 1]! + 1, replaced, swapped ? twoBack[j - 2]! + 1 : Infinity);
    }
    twoBack = previous;
    previous = row;
  }
  return previous[b.length]!;
}

const fold = (word: string) => word.toLowerCase().replace(/[-_ ]/g, "");

/** The candidate that `word` is most likely a misspelling of, if any is close. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > 200) return undefined;
  const folded = fold(word);
  let best: string | undefined;
  let bestDistance = Math.min(3, Math.max(1, Math.floor(folded.length / 3))) + 1;
  for (const candidate of candidates) {
    const other = fold(candidate);
    if (Math.abs(other.length - folded.length) >= bestDistance) continue;
    const distance = editDistance(folded, other);
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best;
}

/** A sentence that offers the nearest candidate, or else all of them when they are few. May be empty. */
export function didYouMean(word: string, candidates: readonly string[]): string {
  const sharesStart = (candidate: string) => {
    const [a, b] = [fold(word), fold(candidate)];
    return Math.min(a.length, b.length) >= 3 && (a.startsWith(b) || b.startsWith(a));
  };
  const guess = nearest(word, candidates) ?? candidates.find(sharesStart);
  if (guess !== undefined) return `Did you mean ${quote(guess)}?`;
  return candidates.length > 0 && candidates.length <= 16 ? `Use ${listOf(candidates.map(quote), "or")}.` : "";
}
