import { acrossLinter } from "../../support/across.ts";
import { testRules } from "../../support/lint.ts";

testRules(acrossLinter, "src/engines/cross-file/rules");
