import type { Rule } from "../../core/lint/rule.ts";
import type { Repository } from "./model/repository.ts";

/** Each of its problems has a `file`, and names the other place in its message and in `related`. */
export type CrossFileRule = Rule<Repository>;
