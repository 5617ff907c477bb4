import type { Generator } from "../core/generate/generator.ts";

export interface GeneratorEntry {
  name: string;
  summary: string;
  load(): Promise<Generator>;
}

export const GENERATORS: readonly GeneratorEntry[] = [];
