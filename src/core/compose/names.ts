const COMPOSE_NAME = /(?:^|[/._-])(?:compose|stack)(?:[._-][\w.-]+)?\.ya?ml$/i;
const DEFAULT_NAME = /(?:^|\/)(?:docker-)?compose\.ya?ml$/;
const OVERRIDE_NAME = /(?:^|\/)(?:docker-)?compose\.override\.ya?ml$/;

export const hasComposeName = (path: string) => COMPOSE_NAME.test(path);

/** The file that Compose reads when it is given none. */
export const isDefaultCompose = (path: string) => DEFAULT_NAME.test(path);

/** The file that Compose lays over the default one without being asked. */
export const isComposeOverride = (path: string) => OVERRIDE_NAME.test(path);
