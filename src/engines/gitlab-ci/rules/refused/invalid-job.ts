import { faultRule } from "../../rule.ts";

export const invalidJob = faultRule("invalid-job", {
  summary: "A top-level key is not a usable job, or the pipeline has no job.",
  reason:
    "GitLab takes every top-level key that it does not know for a job, and each job must run or trigger something.",
  examples: {
    bad: "base:\n  image: gcc:15\ntest:\n  script: make test\n",
    good: ".base:\n  image: gcc:15\ntest:\n  script: make test\n",
  },
});
