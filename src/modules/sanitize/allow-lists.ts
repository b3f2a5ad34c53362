/** The lower-case names that survive sanitizing. */
export interface AllowLists {
  elements: ReadonlySet<string>;
  /** Those of `elements` that are written without an end tag. */
  voidElements: ReadonlySet<string>;
  attributes: ReadonlySet<string>;
}

const names = (list: string): readonly string[] => list.trim().split(/\s+/);

export const VOID_ELEMENTS = names('area br col hr img wbr');

export const HTML_ELEMENTS = names(`
  a abbr acronym address article aside b bdi bdo big blockquote caption center cite code colgroup dd del dfn dir div dl
  dt em figcaption figure font footer h1 h2 h3 h4 h5 h6 header hgroup i ins kbd label li map mark menu nav ol p pre q
  rp rt ruby s samp section small span strike strong sub sup table tbody td tfoot th thead time tr tt u ul var`);

/** Has no `use` and no animation elements: they can load or rewrite a link after it was checked. */
export const SVG_ELEMENTS = names(`
  circle defs desc ellipse font-face font-face-name font-face-src g glyph hkern image line marker metadata
  missing-glyph mpath path polygon polyline rect stop svg switch text title tspan`);

/** No setting allows these, and their text goes with them. */
export const FORBIDDEN_ELEMENTS = names('script style');

/** Any other element that is not allowed leaves its content behind. AngularJS treats `<constructor>` so too. */
export const DROPPED_WITH_CONTENT = [...FORBIDDEN_ELEMENTS, 'constructor'];

const HTML_ATTRIBUTES = names(`
  abbr align alt axis background bgcolor border cellpadding cellspacing cite class clear color cols colspan compact
  coords dir face headers height href hreflang hspace ismap lang language longdesc nohref nowrap rel rev rows rowspan
  rules scope scrolling shape size span src start summary tabindex target title type valign value vspace width`);

const SVG_ATTRIBUTES = names(`
  accent-height accumulate additive alphabetic arabic-form ascent baseprofile bbox begin by calcmode cap-height
  color-rendering content cx cy d descent display dur dx dy end fill fill-rule font-family font-size font-stretch
  font-style font-variant font-weight from fx fy g1 g2 glyph-name gradientunits hanging horiz-adv-x horiz-origin-x
  ideographic k keypoints keysplines keytimes marker-end marker-mid marker-start markerheight markerunits markerwidth
  mathematical max min offset opacity orient origin overline-position overline-thickness panose-1 path pathlength
  points preserveaspectratio r refx refy repeatcount repeatdur requiredextensions requiredfeatures restart rotate rx ry
  slope stemh stemv stop-color stop-opacity strikethrough-position strikethrough-thickness stroke stroke-dasharray
  stroke-dashoffset stroke-linecap stroke-linejoin stroke-miterlimit stroke-opacity stroke-width systemlanguage
  text-anchor to transform u1 u2 underline-position underline-thickness unicode unicode-range units-per-em values
  version viewbox visibility widths x x-height x1 x2 xlink:actuate xlink:arcrole xlink:href xlink:role xlink:show
  xlink:title xlink:type xml:base xml:lang xml:space xmlns xmlns:xlink y y1 y2 zoomandpan`);

/** Each is allowed on every element, with or without `enableSvg`. */
export const ATTRIBUTES = [...HTML_ATTRIBUTES, ...SVG_ATTRIBUTES];
