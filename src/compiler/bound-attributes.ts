// The nameless directives behind `{{ }}` in an attribute, and behind `ng-prop-*`.
import { tagNameOf } from '../dom/attributes.ts';
import { startTagOf } from '../dom/html.ts';
import { plainElement } from '../dom/tree.ts';
import { vouchFor } from '../dom/trusted-types.ts';
import type { Interpolation } from '../expression/interpolate.ts';
import type { Context } from '../security/contexts.ts';
import { attributeSink, isEventHandlerName, isLinkPart, isListSink, type Sink } from '../security/sinks.ts';
import { assign } from '../util/collections.ts';
import { codedError } from '../util/errors.ts';
import { isString } from '../util/kinds.ts';
import { cleanUrlList, observersOf, setApproved } from './attributes.ts';
import type { Environment } from './environment.ts';
import { light } from './link-marks.ts';
import type { Directive, Link } from './types.ts';

const PRIORITY = 100;

/** Half an address would only make the browser send a useless request. */
const WAIT_FOR_ALL_PARTS = ['src', 'srcset', 'ngSrc', 'ngSrcset'];

const ALIASES = new Map([
  ['xlinkHref', 'xlink:href'],
  ['ngSrc', 'src'],
  ['ngHref', 'href'],
]);

/** The `$sce` context of an attribute, by its normalized name. A list of addresses has none: `$set` checks those. */
export function contextOf(element: Element, key: string): Context | undefined {
  const tag = tagNameOf(element);
  // Apps pick their theme with <link ng-href="themes/{{name}}.css">, which a resource URL could not be joined from.
  // `$set` still refuses an address that would run.
  if (key === 'ngHref' && tag === 'link') return undefined;
  const sink = attributeSink(tag, ALIASES.get(key) ?? key.toLowerCase(), element.getAttribute?.('attributeName'));
  return isListSink(sink) ? undefined : sink;
}

/** `<my-link href>` may become `<a href>`. Only the scheme is checked, so that the value can still be joined. */
function contextAfterReplacing(element: Element, key: string): Context | undefined {
  const context = contextOf(element, key);
  return context === 'resourceUrl' ? 'url' : context;
}

function refuseEventHandler(name: string, element: Element): void {
  if (!isEventHandlerName(name)) return;
  throw codedError(
    '$compile:nodomevents',
    `'${name}' cannot be bound, in ${startTagOf(element)}`,
    DEV && 'Its text would run as code. Use ng-click and its kin, or ng-on-*.',
  );
}

export interface BoundAttribute {
  element: Element;
  key: string;
  /** The name that it is written to. */
  domName: string;
  text: string;
  /** Whether it was written as `ng-attr-*`. */
  isExplicit: boolean;
}

export function interpolationDirective(
  { element, key, domName, text, isExplicit }: BoundAttribute,
  env: Environment,
): Directive | undefined {
  const context = contextOf(element, key);
  const interpolate = (source: string, checkedAs: Context | undefined): Interpolation | undefined =>
    env.interpolate(source, !isExplicit, checkedAs, isExplicit || WAIT_FOR_ALL_PARTS.includes(key));
  let current = { text, checkedAs: context, interpolation: interpolate(text, context) };
  if (!current.interpolation) return undefined;

  for (const name of [key, domName.toLowerCase()]) refuseEventHandler(name, element);
  if (key === 'multiple' && tagNameOf(element) === 'select') {
    throw codedError(
      '$compile:selmulti',
      `'multiple' cannot be bound, in ${startTagOf(element)}`,
      DEV && 'Use ng-if to choose between two selects.',
    );
  }

  const { nodeName } = element;
  const pre: Link = (scope, target, attrs) => {
    // Another directive may have rewritten the attribute, or replaced the element, since it was collected.
    const source = attrs[key];
    const checkedAs = context ?? (target[0].nodeName === nodeName ? undefined : contextAfterReplacing(target[0], key));
    if (source !== current.text || checkedAs !== current.checkedAs) {
      // A control's boolean attribute is `true` here, and binding that would turn it on for good.
      const interpolation = source && isString(source) ? interpolate(source, checkedAs) : undefined;
      current = { text: source, checkedAs, interpolation };
    }
    const { interpolation } = current;
    if (!interpolation) return;

    const observers = observersOf(attrs, key);
    observers.$$inter = true;
    attrs[key] = interpolation(scope)!;
    (observers.$$scope ?? scope).$watch<string>(interpolation, (value, previous) => {
      // Only the classes that changed are touched, since others may have been added meanwhile.
      if (key === 'class' && value !== previous) attrs.$updateClass(value, previous);
      else if (context) setApproved(attrs, key, value);
      else attrs.$set(key, value);
    });
  };
  return { priority: PRIORITY, compile: () => ({ pre }) };
}

const VOUCHERS = { html: 'createHTML', js: 'createScript', resourceUrl: 'createScriptURL' } as const;

function approve(value: unknown, sink: Sink | undefined, { sce }: Environment): unknown {
  if (!sink) return value;
  return isListSink(sink) ? cleanUrlList(sink, sce.valueOf(value), sce) : sce.getTrusted(sink, value);
}

/** A part changes the whole address, so that is checked. If it is refused, the link is disarmed instead. */
function keepsLinkSafe(link: Element, part: string, value: unknown, { sce }: Environment): boolean {
  const trial = Object.assign(document.createElement('a'), { href: (link as HTMLAnchorElement).href });
  const before = trial.href;
  Reflect.set(trial, part, value);
  const checked = trial.href === before || !link.hasAttribute('href') ? trial.href : sce.getTrustedUrl(trial.href);
  if (checked !== trial.href) link.setAttribute('href', checked);
  return checked === trial.href;
}

export function propertyDirective(element: Element, key: string, property: string, env: Environment): Directive {
  refuseEventHandler(property, element);
  const sink = env.propertySinks.find(tagNameOf(element), property);
  // A custom element's own property expects what it was given, not a Trusted Types object.
  const voucher =
    !element.localName.includes('-') || property in plainElement()
      ? VOUCHERS[sink as keyof typeof VOUCHERS]
      : undefined;

  const isPart = isLinkPart(tagNameOf(element), property);
  const compile: Directive['compile'] = (_element, attrs) => {
    const read = env.parse(attrs[key]);
    // A function that trusts a value makes a new wrapper each time, so watch what is inside.
    const unwrapped = env.parse(attrs[key], (value) => env.sce.valueOf(value));
    const pre: Link = (scope, target) => {
      const write = (): void => {
        const value = approve(read(scope), sink, env);
        if (isPart && !keepsLinkSafe(target[0], property, value, env)) return;
        assign(target[0], property, voucher && value != null ? vouchFor(voucher, value) : value);
      };
      write();
      scope.$watch(unwrapped, write);
    };
    return { pre: light(pre) };
  };
  return { priority: PRIORITY, compile };
}
