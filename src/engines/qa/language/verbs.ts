export const wordSet = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

/** In an order such as "Show a banner", these are addressed to the product and not to its user. */
export const SYSTEM_VERBS = wordSet(`
  alert allow block calculate deny disable display emit enable enforce generate hide highlight ignore include keep limit
  log notify persist preserve prevent prompt record redirect refuse reject render require respond retain return show
  store support tell throttle validate warn`);

/** These tell what a person gets, which is a result and not an action. */
export const PERCEIVING = wordSet("see receive get hear notice observe land remain stay know end");

const OTHER_VERBS = `
  accept access activate add adjust analyse analyze answer appear apply approve archive arrive ask assign attach attempt
  authenticate authorize become begin book browse build buy call cancel capture cause change charge check choose clear
  click close collapse come comment compare complete configure confirm connect contain continue convert copy count cover
  crash create customize deactivate decline decrease default delete deliver deploy deselect disappear discard disconnect
  dismiss do download drag drop duplicate edit email encrypt enter exceed execute exist expand expire explain explore
  export fail fall fetch fill filter find finish fit focus follow forget give go grant handle happen have hit hold hover
  identify import increase increment indicate insert inspect install invalidate invite issue join launch lack lead leave
  let link list load lock login logout look lose make manage mark match meet merge modify monitor move name navigate need
  note occur offer open order paginate pass paste pause pay perform pick place play post press preview print proceed
  process produce provide publish purchase put query queue rate reach read recover reduce reflect refresh refund regain
  register reload remember remove rename renew reopen reorder repeat replace replay reply report request resend reserve
  reset resize resolve restart restore result resubmit resume retrieve retry reuse review revoke rotate run save scan
  schedule scroll search select send set share ship sign skip sort specify start stop submit subscribe succeed swipe
  switch sync take tap throw tick time toggle track transfer trigger try turn type uncheck understand undo unlock
  unsubscribe update upgrade upload use verify view visit wait want watch withdraw work write
  affect align combine compute deduct depend detect double-click exclude exit expose honor honour inform omit override
  overwrite parse populate prefill release respect reveal right-click sanitize satisfy survive truncate wrap`;

/** Past forms that no rule gives. The last of each is the participle. */
const IRREGULAR = `
  become:became begin:began:begun build:built buy:bought choose:chose:chosen come:came do:did:done find:found
  forget:forgot:forgotten get:got give:gave:given go:went:gone hide:hid:hidden hold:held keep:kept lead:led leave:left
  lose:lost make:made meet:met pay:paid read:read resend:resent reset:reset run:ran:run see:saw:seen send:sent set:set
  show:shown take:took:taken tell:told throw:threw:thrown undo:undone withdraw:withdrawn write:wrote:written`;

const VERBS = new Set([...SYSTEM_VERBS, ...PERCEIVING, ...wordSet(OTHER_VERBS)]);
const PAST = new Map(
  [...wordSet(IRREGULAR)].flatMap((entry) => {
    const [base, ...forms] = entry.split(":");
    return forms.map((form) => [form, base!] as const);
  }),
);

export const isVerb = (word: string) => VERBS.has(word) || VERBS.has(word.replace(/^re-?/, ""));

/** `retry` gives `retries`. */
export function thirdPerson(base: string): string {
  if (base === "be" || base === "am") return "is";
  if (base === "have") return "has";
  if (base === "login" || base === "logout") return `logs ${base.slice(3)}`;
  if (/[^aeiou]y$/.test(base)) return `${base.slice(0, -1)}ies`;
  return /(?:s|x|z|ch|sh|o)$/.test(base) ? `${base}es` : `${base}s`;
}

const stemsOf = (stem: string) => [stem, `${stem}e`, stem.slice(0, -1), stem.replace(/i$/, "y")];

/** The base of a known verb such as `retries`. */
export function fromThirdPerson(word: string): string | undefined {
  if (!word.endsWith("s")) return undefined;
  const stems = [word.slice(0, -1), word.slice(0, -2), `${word.slice(0, -3)}y`];
  return stems.find((stem) => isVerb(stem) && thirdPerson(stem) === word);
}

/** The base of a known verb such as `retried` or `sent`. */
export function fromPast(word: string): string | undefined {
  return PAST.get(word) ?? (word.endsWith("ed") ? stemsOf(word.slice(0, -2)).find(isVerb) : undefined);
}

/** The base of a known verb such as `submitting`. */
export function fromGerund(word: string): string | undefined {
  return word.endsWith("ing") ? stemsOf(word.slice(0, -3)).find(isVerb) : undefined;
}

/** `retry` gives `retried`. */
export function participle(base: string): string {
  const irregular = [...PAST].findLast(([, verb]) => verb === base)?.[0];
  if (irregular) return irregular;
  if (/^(?:submit|log|transfer|cancel)$/.test(base)) return `${base}${base.at(-1)}ed`;
  return `${base.replace(/(?<=[^aeiou])y$/, "i").replace(/e$/, "")}ed`;
}

export const baseOf = (word: string) =>
  isVerb(word) ? word : (fromThirdPerson(word) ?? fromPast(word) ?? fromGerund(word));
