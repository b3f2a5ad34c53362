// Directives that set an ordinary attribute, which the browser would act on too early if it held `{{ }}` itself.
import { setApproved, VALIDATION_ALIASES } from '../compiler/attributes.ts';
import { contextOf } from '../compiler/bound-attributes.ts';
import type { Directive } from '../compiler/types.ts';
import { BOOLEAN_ATTRIBUTES } from '../dom/attributes.ts';
import { isSvg } from '../dom/tree.ts';
import type { Injectable } from '../injector/types.ts';
import type { Context } from '../security/contexts.ts';
import type { Sce } from '../security/sce.ts';
import { capitalize } from '../util/text.ts';
import type { Dictionary } from '../util/types.ts';

const aliasOf = (attribute: string): string => `ng${capitalize(attribute)}`;

const booleanAlias = (attribute: string): Directive => ({
  restrict: 'A',
  priority: 100,
  link(scope, _element, attrs) {
    const source = attrs[aliasOf(attribute)];
    // With one expression in both, ng-model already keeps the box checked.
    if (attribute !== 'checked' || source !== attrs.ngModel)
      scope.$watch(source, (value) => attrs.$set(attribute, Boolean(value)));
  },
});

const validationAlias = (name: string): Directive => ({
  priority: 100,
  link(scope, _element, attrs) {
    const [, source, flags] = (name === 'ngPattern' && /^\/(.+)\/([a-z]*)$/.exec(attrs[name])) || [];
    if (source) attrs.$set(name, new RegExp(source, flags));
    else scope.$watch(attrs[name], (value) => attrs.$set(name, value));
  },
});

function isApproved(address: string, context: Context | undefined, sce: Sce): boolean {
  try {
    if (context === 'resourceUrl') sce.getTrusted(context, address);
    return true;
  } catch {
    return false;
  }
}

const addressAlias = (attribute: string, sce: Sce): Directive => ({
  // After the attribute's interpolation, which has 100.
  priority: 99,
  link(_scope, element, attrs) {
    const key = aliasOf(attribute);
    const node = element[0];
    const context = contextOf(node, key);
    const target = attribute === 'href' && isSvg(node) && 'href' in node ? 'xlinkHref' : attribute;
    if (target !== attribute) attrs.$attr[target] = 'xlink:href';

    // An interpolation checks its own values. Text without one is checked here, as a link or an image.
    const isPlain = !attrs.$$observers?.[key]?.$$inter && attribute !== 'srcset';
    if (isPlain)
      attrs.$set(key, context === 'url' ? sce.getTrustedUrl(attrs[key]) : sce.getTrustedMediaUrl(attrs[key]));
    const checked = isPlain && isApproved(attrs[key], context, sce) && attrs[key];

    attrs.$observe(key, (address: unknown) => {
      // What another directive passes to `$set` has not been checked, so it is not vouched for.
      if (address && (address === checked || address === attrs.$$approved)) setApproved(attrs, target, address);
      else if (address || attribute === 'href') attrs.$set(target, address || null);
    });
  },
});

export const aliasDirectives: Dictionary<Injectable> = Object.fromEntries([
  // A select cannot switch between one choice and several.
  ...[...BOOLEAN_ATTRIBUTES.keys()]
    .filter((name) => name !== 'multiple')
    .map((name) => [aliasOf(name), () => booleanAlias(name)]),
  ...[...VALIDATION_ALIASES.keys()].map((name) => [name, () => validationAlias(name)]),
  ...['src', 'srcset', 'href'].map((name) => [aliasOf(name), ['$sce', (sce: Sce) => addressAlias(name, sce)]]),
]);
