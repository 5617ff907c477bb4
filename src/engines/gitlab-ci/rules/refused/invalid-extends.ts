import { faultRule } from "../../rule.ts";

export const invalidExtends = faultRule("invalid-extends", {
  summary: "`extends` names something that is no base, or forms a cycle or too long a chain.",
  reason: "GitLab cannot work out the job, and creates no pipeline.",
  examples: {
    bad: ".make:\n  script: make\ntest:\n  extends: make\n",
    good: ".make:\n  script: make\ntest:\n  extends: .make\n",
  },
});
