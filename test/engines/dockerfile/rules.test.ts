import { dockerfileLinter } from "../../../src/engines/dockerfile/linter.ts";
import { testRules } from "../../support/lint.ts";

testRules(dockerfileLinter, new URL("../../../src/engines/dockerfile/rules", import.meta.url));
