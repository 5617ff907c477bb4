import { listOf, quote } from "../../../../core/words.ts";
import type { DockerfileRule } from "../../rule.ts";
import { matchLengths } from "../../syntax/patterns.ts";

const DOCKER_HUB = ["docker.io", "hub.docker.com", "index.docker.io"];

export const untrustedRegistry: DockerfileRule = {
  name: "dockerfile/untrusted-registry",
  aliases: ["DL3026"],
  severity: "warning",
  summary: "A base image comes from outside the trusted registries, where a list of them is set.",
  reason: "The list is your team's rule for whose images it runs.",
  examples: {
    bad: "FROM alpine:3.21\n",
    good: "FROM mirror.example.com/alpine:3.21\n",
    settings: { trustedRegistries: ["*.example.com"] },
  },
  check({ stages, context }, report) {
    const trusted = context.settings.trustedRegistries;
    for (const { base, image, parent } of trusted.length > 0 ? stages : []) {
      if (!base || !image || parent || (!base.known && /^[^/:]*\$/.test(base.at.text))) continue;
      const hosts = image.registry === "docker.io" ? DOCKER_HUB : [image.registry.slice(0, 255)];
      if (hosts.some((host) => trusted.some((pattern) => matchLengths(host, pattern).includes(host.length)))) continue;
      report({
        at: base.at,
        message: `The base image comes from ${quote(image.registry)}, which is not a trusted registry.`,
        suggestion: `Take it from ${listOf(trusted.slice(0, 8).map(quote), "or")}.`,
      });
    }
  },
};
