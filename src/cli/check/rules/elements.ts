// Elements and attributes that no directive answers to.
import { html } from 'parse5';
import { normalize } from '../../../compiler/names.ts';
import { camelToKebab } from '../../../util/text.ts';
import type { App } from '../app/app.ts';
import { OPTION_ATTRIBUTES } from '../app/built-ins.ts';
import { judge, type Use } from '../app/certainty.ts';
import { groupBy, setOf } from '../collections.ts';
import { isConstant, placeOfAll } from '../files/excerpt.ts';
import { quote, warning, type Finding } from '../finding.ts';
import { didYouMean, nearest } from '../spelling.ts';
import type { Attribute, Element } from '../templates/markup.ts';
import { directivesOn } from '../templates/slots.ts';
import type { Context } from './context.ts';
import { adviceOnCompanion } from './names.ts';

/** HTML's own, as far as they are like words that a binding or a directive may be called. */
const HTML_ATTRIBUTES = setOf(`accept action align alt async autocomplete autofocus autoplay border checked class color
  cols colspan content controls dir disabled download draggable flex for form height hidden href icon id label lang layout
  list loop max maxlength media method min minlength multiple name open pattern placeholder readonly rel required role
  rows rowspan scope selected size slot span src start step style tabindex target title translate type value width wrap
  onblur onchange onclick onerror onfocus oninput onload onselect onsubmit`);
/** Elements that the parser has no number for. */
const NEWER_ELEMENTS = setOf(`abbr audio bdi bdo canvas cite data datalist del dfn ins kbd legend map mark meter output
  picture progress q samp slot time video`);

const elementsIn = ({ templates }: Context): Element[] => templates.all.flatMap(({ elements }) => elements);

/** The names of those that may be written as an element, or as an attribute. */
const directivesFor = (place: 'E' | 'A', { registry, directives }: App): string[] =>
  [...registry.names.directive].filter(
    (name) => directives.get(name)?.some(({ restrict }) => restrict.includes(place)) ?? name.startsWith('ng'),
  );

export function checkElements(context: Context): Finding[] {
  const { app } = context;
  const directives = [...app.directives.values()].flat();
  const slots = new Set(directives.flatMap((each) => each.slots).map(normalize));
  const unknown = elementsIn(context)
    .filter(({ tag, written }) => tag && isConstant(written) && !html.getTagID(tag) && !NEWER_ELEMENTS.has(tag))
    .filter((element) => !element.isForeign && !app.vocabulary.strings.has(element.tag))
    .map(({ tag, written }) => ({ name: normalize(tag), written }))
    .filter(({ name }) => !slots.has(name) && !app.registry.mayHave('directive', name));
  return judge({
    rule: 'unknown-element',
    unknown: withoutFamilies(unknown, app),
    known: directivesFor('E', app),
    // An element needs no directive: it may be there for a style sheet.
    sightOf: () => 'part',
    describe: ({ written }) => `No directive or component answers to <${written.text}>.`,
    spell: camelToKebab,
  });
}

export function checkAttributes(context: Context): Finding[] {
  const { app } = context;
  const findings: Finding[] = [];
  const unknown: Use[] = [];
  const bound = new Set([...app.directives.values()].flat().flatMap(({ bindings }) => [...bindings.keys()]));

  for (const element of elementsIn(context)) {
    for (const attribute of element.attributes.filter((each) => !isAccountedFor(each, app))) {
      const finding = checkBinding(attribute, element, app);
      if (finding) findings.push(finding);
      else if (!bound.has(attribute.name)) unknown.push(attribute);
    }
  }

  const isNg = ({ name }: Use): boolean => /^ng[A-Z]/.test(name);
  // Without its prefix, `data-toggle` may be anyone's.
  const mayBeDirective = ({ name, written }: Use): boolean => name.length > 5 && !/^(?:data|aria)-/i.test(written.text);
  const inquiry = { rule: 'unknown-attribute', spell: camelToKebab } as const;
  return [
    ...findings,
    ...judge({
      ...inquiry,
      unknown: unknown.filter(isNg),
      known: [...app.registry.names.directive, ...OPTION_ATTRIBUTES, 'ngRepeatStart', 'ngRepeatEnd'],
      sightOf: ({ name }) => app.registry.sightOf('directive', name),
      describe: ({ name, written }) =>
        `Nothing reads the attribute ${quote(written.text)}.${adviceOnCompanion('directive', name)}`,
    }),
    ...judge({
      ...inquiry,
      unknown: withoutFamilies(
        unknown.filter((use) => !isNg(use) && mayBeDirective(use)),
        app,
      ),
      known: directivesFor('A', app),
      sightOf: () => 'part',
      slips: 1,
      describe: ({ written }) => `No directive answers to ${quote(written.text)}.`,
    }),
  ];
}

/** Leaves out `md-tabs` and `md-list`: a prefix that several unknown names have, and no directive, is a library's. */
function withoutFamilies(uses: Use[], app: App): Use[] {
  const prefixOf = (name: string): string => camelToKebab(name).split('-', 1)[0];
  const known = new Set([...app.registry.names.directive].map(prefixOf));
  return [...groupBy(uses, ({ name }) => prefixOf(name))].flatMap(([prefix, family]) =>
    known.has(prefix) || family.every(({ name }) => name === family[0].name) ? family : [],
  );
}

function isAccountedFor({ name, written }: Attribute, app: App): boolean {
  if (!isConstant(written) || !/^[a-z][\w:-]*$/i.test(written.text) || /^ng(?:Attr|On|Prop)[A-Z]/.test(name))
    return true;
  if (HTML_ATTRIBUTES.has(name) || OPTION_ATTRIBUTES.has(name) || name === 'ngBindHtmlUnsafe') return true;
  return (
    app.vocabulary.attributes.has(name) ||
    [name, name.replace(/(?:Start|End)$/, '')].some((each) => app.registry.mayHave('directive', each))
  );
}

/** An attribute that is nearly a binding which the element does not set. */
function checkBinding({ name, written }: Attribute, element: Element, app: App): Finding | undefined {
  const directives = directivesOn(element, app);
  if (directives.some(({ bindings }) => bindings.has(name))) return undefined;
  const present = new Set(element.attributes.map((each) => each.name));
  for (const directive of directives) {
    const suggestion = nearest(
      name,
      [...directive.bindings.keys()].filter((each) => !present.has(each)),
    );
    if (!suggestion) continue;
    const message = `${quote(camelToKebab(directive.name))} has no binding ${quote(written.text)}.`;
    return warning('unknown-binding', placeOfAll(written), message + didYouMean(camelToKebab(suggestion)));
  }
  return undefined;
}
