import { quote } from "../../../core/words.ts";
import { get } from "../config/values.ts";
import { duration } from "./durations.ts";
import { CHILD_INCLUDES } from "./include.ts";
import { each, keys, named } from "./mappings.ts";
import {
  ANYTHING,
  BOOLEAN,
  either,
  filled,
  INTEGER,
  list,
  oneOf,
  oneOrMore,
  refuse,
  STRING,
  text,
  upTo,
  type Shape,
} from "./shapes.ts";

const ENVIRONMENT_NAME = text((value, spot) => {
  if (/^[\w/${}. -]+$/.test(value.text) && !/^\/|\/$/.test(value.text)) return;
  const suggestion = "Use letters, digits, spaces and `- _ / $ { } .`, with no `/` at either end.";
  refuse(value, { ...spot, label: "an environment's name" }, `cannot be ${quote(value.text)}`, suggestion);
});

const DASHBOARD_KEYS = each("namespace flux_resource_path", STRING);
const KUBERNETES = keys(
  { ...DASHBOARD_KEYS, agent: STRING, managed_resources: keys({ enabled: BOOLEAN }), dashboard: keys(DASHBOARD_KEYS) },
  { needs: { flux_resource_path: "agent", dashboard: "agent" } },
);
const TIERS = oneOf("production staging testing development other");

export const ENVIRONMENT = either(
  ENVIRONMENT_NAME,
  keys(
    {
      name: ENVIRONMENT_NAME,
      url: upTo(255),
      action: oneOf("start prepare stop verify access"),
      on_stop: STRING,
      auto_stop_in: duration({ alsoValid: /\$|^never$/i }),
      deployment_tier: text((value, spot) => (value.text.includes("$") ? undefined : TIERS.check!(value, spot))),
      kubernetes: KUBERNETES,
    },
    { required: ["name"] },
  ),
);

const LINK = keys(
  { ...each("name url filepath direct_asset_path", STRING), link_type: oneOf("runbook package image other") },
  { required: ["name", "url"] },
);

export const RELEASE = keys(
  {
    ...each("tag_name description", filled(STRING)),
    ...each("tag_message ref", STRING),
    name: ANYTHING,
    milestones: oneOrMore(STRING),
    released_at: text((value, spot) => {
      if (!/^\d{4}-?[\dW]|\$/.test(value.text))
        refuse(value, spot, `cannot be ${quote(value.text)}`, "Write it like `2026-03-15T08:00:00Z`, in quotes.");
    }),
    assets: keys({ links: filled(list(LINK)) }, { required: ["links"] }),
  },
  { required: ["tag_name", "description"] },
);

export const PAGES = either(
  BOOLEAN,
  keys({ path_prefix: STRING, publish: STRING, expire_in: duration({ alsoValid: /\$|^never$/i }) }),
);

const DOWNSTREAM = {
  strategy: oneOf("depend mirror"),
  forward: keys(each("yaml_variables pipeline_variables", BOOLEAN)),
};
const CHILD = keys({ include: CHILD_INCLUDES, ...DOWNSTREAM });
const OTHER_PROJECT = keys(
  { project: STRING, branch: STRING, inputs: named(ANYTHING), include: ANYTHING, ...DOWNSTREAM },
  { required: ["project|include"] },
);

export const TRIGGER = either(filled(STRING), {
  ...CHILD,
  check: (value, spot) => (get(value, "include") ? CHILD : OTHER_PROJECT).check!(value, spot),
});

const VERSIONED = keys({ name: STRING, version: either(STRING, INTEGER) }, { required: ["name"] });
const PROVIDERS: Record<string, Shape> = {
  vault: either(
    STRING,
    keys({ engine: keys(each("name path", STRING)), path: STRING, field: STRING }, { required: ["path"] }),
  ),
  gcp_secret_manager: VERSIONED,
  azure_key_vault: VERSIONED,
  aws_secrets_manager: either(
    STRING,
    keys(each("secret_id version_id version_stage region role_arn role_session_name field", STRING), {
      required: ["secret_id"],
    }),
  ),
  gitlab_secrets_manager: keys(each("name source", STRING), { required: ["name"] }),
  akeyless: named(ANYTHING),
};

export const SECRETS = named(
  keys({ ...PROVIDERS, file: BOOLEAN, token: STRING }, { required: [Object.keys(PROVIDERS).join("|")] }),
);
