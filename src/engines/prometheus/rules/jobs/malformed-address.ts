import type { Rule } from "../../../../core/lint/rule.ts";
import { quote } from "../../../../core/words.ts";
import { jobWith, targets } from "../../examples.ts";
import type { Server } from "../../model/server.ts";
import { keptTargets } from "../../model/targets.ts";
import { parseAddress, withoutCredentials } from "../../values/address.ts";

export const malformedAddress: Rule<Server> = {
  name: "prometheus/malformed-address",
  severity: "warning",
  summary: "A target has a bad port, a space, a comma, credentials, or IPv6 without brackets.",
  reason: "Prometheus loads it, and then every scrape of it fails.",
  examples: {
    bad: jobWith(...targets("web-1:9100, web-2:9100")),
    good: jobWith(...targets("web-1:9100", "web-2:9100")),
  },
  check({ jobs, alertmanagers }, report) {
    for (const target of [...jobs, ...alertmanagers].flatMap((job) => keptTargets(job.targets))) {
      const address = target.labels.get("__address__") ?? "";
      const { fault } = parseAddress(address);
      // A slash is an error of its own, and the rest are stand-ins that something else fills in.
      if (!fault || /[/$<{%]/.test(address)) continue;
      const isRewritten = address !== target.address;
      report({
        ...(isRewritten ? target.origins.get("__address__")! : target.where),
        message: `${isRewritten ? "After relabelling, the" : "The"} target ${quote(withoutCredentials(address))} ${fault}.`,
        suggestion: address.includes("@")
          ? "Move the credentials to `basic_auth`."
          : "Write each target as its own item, like `host:9100` or `'[2001:db8::1]:9100'`.",
      });
    }
  },
};
