import { prometheusLinter } from "../../../src/engines/prometheus/linter.ts";
import { testRules } from "../../support/lint.ts";

testRules(prometheusLinter, new URL("../../../src/engines/prometheus/rules", import.meta.url));
