import { problemAt } from "../../config/faults.ts";
import { findSecrets } from "../../model/secrets.ts";
import type { PipelineRule } from "../../rule.ts";

const withPassword = (value: string) => `deploy:\n  variables:\n    DEPLOY_PASSWORD: ${value}\n  script: ./deploy.sh\n`;

export const literalSecret: PipelineRule = {
  name: "gitlab-ci/literal-secret",
  severity: "warning",
  summary: "A password, token or key is written in a pipeline file.",
  reason: "Everyone who can read the repository or its history has it, and GitLab does not mask it in job logs.",
  examples: { bad: withPassword("hunter2hunter2"), good: withPassword("$PRODUCTION_PASSWORD") },
  check(pipeline, report) {
    const byLine = new Map(
      findSecrets(pipeline).map((secret) => [`${secret.file.lineAt(secret.at.start)} ${secret.file.path}`, secret]),
    );
    for (const secret of byLine.values()) {
      report(
        problemAt(
          secret,
          `${secret.what} is a secret that is written in the file.`,
          "Revoke it, and keep the new one in a masked CI/CD variable.",
        ),
      );
    }
  },
};
