// What the HTML standard's tree construction makes of each tag name.

export interface Kind {
  /** Does not deepen the tree by itself. */
  isLeaf: boolean;
  /** Is opened again after a block has closed it, until its own end tag comes. */
  isFormatting: boolean;
  /** The standard's "special": an inline element's end tag does not reach past it. */
  isBlock: boolean;
  /** No end tag but a table's reaches past it. */
  isWall: boolean;
  endsParagraph: boolean;
  /** Other rules apply inside it, which we do not follow. */
  isOpaque: boolean;
  /** It or its children may be HTML, even inside SVG. */
  leavesSvg: boolean;
  /** For a part of a table: its level, and the level of the part that it goes in. */
  table: [level: number, parentLevel: number] | undefined;
}

export const CELL_LEVEL = 4;

const ROWS: [names: string, traits: Partial<Kind>][] = [
  [
    `area base basefont bgsound body br col colgroup embed frame frameset head hr html image img input keygen link meta
      option param source track wbr`,
    { isLeaf: true },
  ],
  ['a b big code em font i nobr s small strike strong tt u', { isFormatting: true }],
  [
    `address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure footer form h1
      header hgroup hr li listing main menu nav ol p pre search section summary ul xmp`,
    { isBlock: true, endsParagraph: true },
  ],
  ['applet button marquee noscript object', { isWall: true }],
  ['math select svg template', { isOpaque: true }],
  [
    `b big blockquote body br center code dd desc div dl dt em embed font foreignobject h1 head hr i img li listing menu
      meta nobr ol p pre ruby s small span strike strong sub sup table title tt u ul var`,
    { leavesSvg: true },
  ],
  ['table', { table: [1, CELL_LEVEL] }],
  ['col colgroup tbody tfoot thead', { table: [2, 1] }],
  ['tr', { table: [3, 2] }],
  ['td th', { table: [CELL_LEVEL, 3] }],
  ['caption', { table: [CELL_LEVEL, 1] }],
];

const ORDINARY: Kind = {
  isLeaf: false,
  isFormatting: false,
  isBlock: false,
  isWall: false,
  endsParagraph: false,
  isOpaque: false,
  leavesSvg: false,
  table: undefined,
};

const kinds = new Map<string, Kind>();

const spellings = new Map<string, string>();

/** The table's own copy of a name, which the engine compares and looks up much faster than a fresh slice of text. */
export const knownName = (name: string): string | undefined => spellings.get(name);

export const kindOf = (name: string): Kind => kinds.get(name) ?? ORDINARY;

for (const [names, traits] of ROWS) {
  for (const name of names.split(/\s+/)) {
    kinds.set(name, { ...kindOf(name), ...traits });
    spellings.set(name, name);
  }
}
