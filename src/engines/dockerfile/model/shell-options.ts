import type { Step } from "./types.ts";

/** The offset from which an option is on in a step's script, by the shell's arguments or by `set`; `Infinity` if never. */
function onFrom({ shellOptions, script }: Step, turnsOn: (word: string) => boolean): number {
  if (shellOptions.some(turnsOn)) return 0;
  return (
    script.commands.find(({ name, args }) => name === "set" && args.some(({ value }) => turnsOn(value)))?.start ??
    Infinity
  );
}

export const errexitFrom = (step: Step) => onFrom(step, (word) => word === "errexit" || /^-[a-df-zA-Z]*e/.test(word));

export const pipefailFrom = (step: Step) => onFrom(step, (word) => word.includes("pipefail"));
