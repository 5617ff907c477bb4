import type { Rule } from "../../../../core/lint/rule.ts";
import { quote } from "../../../../core/words.ts";
import { jobWith, targets } from "../../examples.ts";
import { isolatingContainer } from "../../homes/compose.ts";
import type { Server } from "../../model/server.ts";
import { keptTargets } from "../../model/targets.ts";
import { isLoopback } from "../../values/address.ts";

const COMPOSE = `services:
  prometheus:
    image: prom/prometheus:v3.5.0
    volumes: ["./prometheus.yml:/etc/prometheus/prometheus.yml"]
  node:
    image: prom/node-exporter:v1.9.1
    ports: ["9100:9100"]
`;

export const localhostInContainer: Rule<Server> = {
  name: "prometheus/localhost-in-container",
  severity: "warning",
  summary: "A target is `localhost`, and a Compose file runs this config in a container with a network of its own.",
  reason: "There `localhost` is the Prometheus container itself, not the host or another service.",
  examples: {
    files: { "compose.yaml": COMPOSE },
    bad: jobWith(...targets("localhost:9100")),
    good: jobWith(...targets("node:9100")),
  },
  check({ file, home, view, jobs, alertmanagers }, report) {
    const local = [...jobs, ...alertmanagers]
      .flatMap((job) => keptTargets(job.targets))
      .map(({ labels, origins }) => ({ address: labels.get("__address__") ?? "", where: origins.get("__address__")! }))
      .filter(({ address }) => isLoopback(address) && !address.endsWith(":9090"));
    const container = home.whole && local.length > 0 ? isolatingContainer(file.path, view) : undefined;
    if (!container) return;
    for (const { address, where } of local) {
      const port = /:(\d+)$/.exec(address)?.[1] ?? "80";
      if (container.ownPorts.includes(port)) continue;
      const neighbour = container.addressOf(port);
      report({
        ...where,
        message: `${quote(container.file.path)} runs this config in a container, where ${quote(address)} is that container itself.`,
        suggestion: neighbour
          ? `Use ${quote(neighbour)}.`
          : `Use the service's name, or ${quote(`host.docker.internal:${port}`)} for a program on the host.`,
        related: [{ file: container.file, at: container.mount, message: "The config is mounted here." }],
      });
    }
  },
};
