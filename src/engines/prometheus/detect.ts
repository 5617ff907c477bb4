import type { Detector } from "../../core/lint/linter.ts";

const YAML_NAME = /\.ya?ml(?:\.(?!bak$|orig$|rej$|old$|md$|snap$|patch$|diff$|gz$)[\w-]+)?$/i;
const TEMPLATE_NAME =
  /\.(?:j2|jinja2?|tpl|tmpl|tftpl|ctmpl|gotmpl|erb|epp|template|in)$|[._-](?:template|tpl|tmpl)\.ya?ml$/i;
/** Too common to open them all, so these need a telling path. */
const OTHER_NAME = /^[^.]*$|\.(?:json|conf|config|cfg)$/i;

const TELLING_KEY =
  /\b(?:scrape_configs?|scrape_config_files|scrape_interval|static_configs|metrics_path|[a-z\d]{1,20}_sd_configs|remote_write|remote_read|rule_files|alertmanagers|(?:additional|extra)ScrapeConfigs|inlineScrapeConfig)\\?["']?[ \t]*:/;

export const hasTemplateName = (path: string) => TEMPLATE_NAME.test(path);
export const mentionsPrometheusKeys = (text: string) => TELLING_KEY.test(text);

/** No name is proof: `prometheus.yml` is as often a Grafana data source or a Deployment. */
export const prometheusDetector: Detector = {
  byPath(path) {
    const name = path.slice(path.lastIndexOf("/") + 1);
    if (YAML_NAME.test(name)) return "maybe";
    return /prom(?!ise|pt)|scrape|monitor|vmagent/i.test(path) && (OTHER_NAME.test(name) || hasTemplateName(name))
      ? "maybe"
      : undefined;
  },
  byContent: ({ text }) => !text.startsWith("#!") && mentionsPrometheusKeys(text),
  isLikely: (path) => /(?:^|\/)prometheus\.ya?ml$/i.test(path),
};
