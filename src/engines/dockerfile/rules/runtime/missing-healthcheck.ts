import type { DockerfileRule } from "../../rule.ts";

export const missingHealthcheck: DockerfileRule = {
  name: "dockerfile/missing-healthcheck",
  aliases: ["DL3057"],
  severity: "info",
  preset: "strict",
  summary: "The final image has no HEALTHCHECK.",
  reason: "Docker and Compose cannot tell a hung container from a working one. Kubernetes uses its own probes instead.",
  examples: {
    bad: "FROM nginx:1.27\n",
    good: 'FROM nginx:1.27\nHEALTHCHECK CMD ["curl", "-f", "http://localhost/"]\n',
  },
  check({ final }, report) {
    if (!final || final.state.healthcheck) return;
    const suggestion = "Add one, or `HEALTHCHECK NONE` to say that none is wanted.";
    report({ at: final.from!, identity: "", message: "The final image declares no HEALTHCHECK.", suggestion });
  },
};
