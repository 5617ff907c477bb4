import type { ShellCommand } from "../../../core/shell/script.ts";
import { errexitFrom } from "./shell-options.ts";
import type { Invocation } from "./types.ts";

/** Whether something is there to answer its questions. */
export const hasInput = ({ readsPipe, redirects, wrappers }: ShellCommand) =>
  (readsPipe === true && !wrappers.some(({ value }) => value.endsWith("xargs"))) ||
  redirects.some(
    ({ operator, target }) =>
      operator.startsWith("<") &&
      target?.value !== "/dev/null" &&
      wrappers.every(({ value }) => !value.endsWith("xargs")),
  );

/** An `||` further on in its chain lets the build go on, without the package. */
export const isForgiven = ({ step, command }: Invocation) =>
  step.script.chains.some(({ links }) => {
    const index = links.findIndex((link) => link.command === command);
    const fallback = index < 0 ? undefined : links.slice(index + 1).find(({ operator }) => operator === "||");
    return fallback?.command?.name === "true" || fallback?.command?.name === ":";
  });

/** Whether the build stops when the command gives up. If it goes on, a `-y` makes the command do what it has never done. */
export function stopsBuild({ step, command }: Invocation): boolean {
  const chains = step.script.chains.filter(({ topLevel }) => topLevel);
  const chain = chains.find(({ start, end }) => start <= command.start && command.start < end);
  if (!chain) return true;
  if (chain.links.some(({ operator, start }) => operator === "||" && start > command.start)) return false;
  return chain === chains.at(-1) || errexitFrom(step) < command.start;
}
