import { gitlabCiLinter } from "../../../src/engines/gitlab-ci/linter.ts";
import { testRules } from "../../support/lint.ts";

testRules(gitlabCiLinter, new URL("../../../src/engines/gitlab-ci/rules", import.meta.url));
