// Says what each attribute and text of an element holds.
import { normalize } from '../../../compiler/names.ts';
import type { App } from '../app/app.ts';
import type { Directive } from '../app/directives.ts';
import { setOf } from '../collections.ts';
import type { Excerpt } from '../files/excerpt.ts';
import { attributeOf, type Attribute, type Element } from './markup.ts';
import { includeExpressionOf } from './templates.ts';

export type Role =
  /** Text that may be interpolated. */
  | 'text'
  /** An expression that is parsed as written. */
  | 'expression'
  /** An expression that is parsed after the attribute has been interpolated once. */
  | 'late'
  /** An expression that the directive assigns to. */
  | 'model'
  | 'two-way'
  | 'repeat'
  | 'options'
  /** Of a directive that is not understood: text, which it may also evaluate. */
  | 'unknown';

export interface Slot {
  role: Role;
  value: Excerpt;
  attribute?: Attribute;
}

const EVENTS = `ngBlur ngClick ngCopy ngCut ngDblclick ngFocus ngKeydown ngKeypress ngKeyup ngMousedown ngMouseenter
  ngMouseleave ngMousemove ngMouseout ngMouseover ngMouseup ngPaste ngSubmit ngSwipeLeft ngSwipeRight`;
const EXPRESSIONS = setOf(`${EVENTS} ngIf ngInit ngBindHtml ngModelOptions ngElseIf ngRendered`);
const LATE = setOf(`ngShow ngHide ngClass ngClassOdd ngClassEven ngStyle ngBind ngSwitch ngChange ngValue ngChecked
  ngDisabled ngOpen ngReadonly ngRequired ngSelected ngMessages ngMessageExp ngAnimateSwap ngBindCompiled`);
const BINDING_ROLES: Record<string, Role> = { '<': 'expression', '&': 'expression', '=': 'two-way', '@': 'text' };

/** The directives of the app and its libraries that match an element. */
export function directivesOn(element: Element, app: App): Directive[] {
  const matching = (name: string, place: string): Directive[] =>
    app.directives.get(name)?.filter(({ restrict }) => restrict.includes(place)) ?? [];
  return [...matching(normalize(element.tag), 'E'), ...element.attributes.flatMap(({ name }) => matching(name, 'A'))];
}

export function slotsOf(element: Element, app: App): Slot[] {
  const directives = directivesOn(element, app);
  return [
    ...element.attributes.map((attribute) => ({
      role: builtInRole(attribute, element) ?? boundRole(attribute, directives) ?? otherRole(attribute, element),
      value: attribute.value,
      attribute,
    })),
    ...element.texts.map((value): Slot => ({ role: 'text', value })),
  ];
}

function builtInRole(attribute: Attribute, element: Element): Role | undefined {
  const name = attribute.name.replace(/Start$/, '');
  if (name === 'ngRepeat') return 'repeat';
  if (name === 'ngOptions') return element.tag === 'select' ? 'options' : undefined;
  if (name === 'ngModel') return 'model';
  if (name === 'ngRef') return 'two-way';
  if (EXPRESSIONS.has(name) || /^ng(?:On|Prop)[A-Z]/.test(name)) return 'expression';
  if (attribute.value === includeExpressionOf(element)) return 'expression';
  const isOn = (directive: string): boolean =>
    normalize(element.tag) === directive || attributeOf(element, directive) !== undefined;
  const isOption = (name === 'on' && isOn('ngSwitch')) || (name === 'count' && isOn('ngPluralize'));
  return LATE.has(name) || isOption || (name === 'onload' && isOn('ngInclude')) ? 'late' : undefined;
}

/** Only if every directive of that name agrees: two of one name may belong to different apps in the folder. */
function boundRole({ name }: Attribute, directives: Directive[]): Role | undefined {
  const owner = directives.find(({ bindings }) => bindings.has(name));
  const namesakes = directives.filter((each) => each.name === owner?.name);
  const modes = new Set(namesakes.map(({ bindings }) => bindings.get(name)?.mode ?? ''));
  const [mode] = modes;
  return modes.size === 1 && Object.hasOwn(BINDING_ROLES, mode) ? BINDING_ROLES[mode] : undefined;
}

const PLAIN = setOf('class id style title href src alt placeholder type role ngSrc ngHref ngController uiSref');

const otherRole = ({ name }: Attribute, { tag }: Element): Role =>
  PLAIN.has(name) && !tag.includes('-') ? 'text' : 'unknown';
