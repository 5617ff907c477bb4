/** Who reads a config, which decides what it may hold. */
export interface Dialect {
  /** The program that would refuse it, as messages name it. */
  reader: "Prometheus" | "The collector" | "vmagent";
  /** Matches a value that is filled in before it is read, and so cannot be judged. */
  placeholder?: RegExp;
  /** Something other than this text sets `global`. */
  globalElsewhere?: true;
  /** A `${VAR}` reaches Prometheus as it is written, as far as we can see. */
  keepsVariables?: true;
}

export const PLAIN: Dialect = { reader: "Prometheus", keepsVariables: true };

/** Deployment tools often fill in `${VAR}` and reloaders `$(VAR)`, so neither is an error in a manifest. */
export const MANIFEST: Dialect = { ...PLAIN, placeholder: /\$[({][A-Za-z_]|\$[A-Z_]{2}/ };

export const HELM: Dialect = { ...MANIFEST, placeholder: /\{\{|\$[({][A-Za-z_]|\$[A-Z_]{2}/, globalElsewhere: true };

export const OPERATOR: Dialect = HELM;

export const COLLECTOR: Dialect = { reader: "The collector", placeholder: /\{\{|(?<!\$)\$[({]?[A-Za-z_]/ };

export const VMAGENT: Dialect = { reader: "vmagent", placeholder: /\{\{|%\{|\$[({][A-Za-z_]/, globalElsewhere: true };
