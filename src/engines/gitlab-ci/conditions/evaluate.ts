import { compileSlashed, type Expression } from "./expression.ts";

/** `undefined` is "cannot be told offline". */
export type Truth = boolean | undefined;

/** Text that is not empty and otherwise unknown. It equals itself. */
export interface SomeText {
  some: string;
}

/** `null` is a variable that is not set. */
export type Known = string | boolean | null | SomeText | undefined;

export const not = (truth: Truth): Truth => (truth === undefined ? undefined : !truth);
export const all = (truths: readonly Truth[]): Truth =>
  truths.includes(false) ? false : truths.includes(undefined) ? undefined : true;
export const any = (truths: readonly Truth[]): Truth => not(all(truths.map(not)));

const isSome = (value: Known): value is SomeText => typeof value === "object" && value !== null;
const truthOf = (value: Known): Truth =>
  value === undefined ? undefined : value !== null && value !== false && value !== "";

export function equals(left: Known, right: Known): Truth {
  if (left === undefined || right === undefined) return undefined;
  if (left === right) return true;
  if (isSome(left) || isSome(right)) return truthOf(left) && truthOf(right) ? undefined : false;
  return left !== null && right !== null && String(left) === String(right);
}

/** `$A == "x" && $A == "y"` is false whatever `A` is. */
function contradicts(expression: Expression, demanded = new Map<string, Known>()): boolean {
  if (expression.type === "&&")
    return contradicts(expression.left, demanded) || contradicts(expression.right, demanded);
  if (expression.type !== "==" || expression.left.type !== "variable" || expression.right.type !== "literal")
    return false;
  const earlier = demanded.get(expression.left.name);
  demanded.set(expression.left.name, expression.right.value);
  return equals(earlier, expression.right.value) === false;
}

/** Three-valued: a variable that `lookUp` does not know leaves open only what hangs on it. */
export function evaluate(expression: Expression, lookUp: (name: string) => Known): Truth {
  const value = (part: Expression): Known => {
    switch (part.type) {
      case "variable":
        return lookUp(part.name);
      case "literal":
        return part.value;
      case "not":
        return not(truthOf(value(part.operand)));
      case "&&":
        return !contradicts(part) && all([truthOf(value(part.left)), truthOf(value(part.right))]);
      case "||":
        return any([truthOf(value(part.left)), truthOf(value(part.right))]);
      case "==":
        return equals(value(part.left), value(part.right));
      case "!=":
        return not(equals(value(part.left), value(part.right)));
      case "=~":
        return matches(part.left, part.right);
      case "!~":
        return not(matches(part.left, part.right));
      default:
        return undefined;
    }
  };
  const matches = (left: Expression, right: Expression): Truth => {
    const [text, pattern] = [value(left), value(right)];
    const regex =
      right.type === "pattern" ? right.regex : typeof pattern === "string" ? compileSlashed(pattern)?.regex : undefined;
    return text === undefined || isSome(text) ? undefined : regex?.test(String(text ?? ""));
  };
  return truthOf(value(expression));
}
