import type { Internals } from '../../hooks.ts';
import { ATTRIBUTES, FORBIDDEN_ELEMENTS, HTML_ELEMENTS, SVG_ELEMENTS, VOID_ELEMENTS } from './allow-lists.ts';
import { sanitizeError } from './errors.ts';
import { DEFAULT_LIMITS, type Limits } from './limits/check.ts';
import { createParser } from './parse.ts';
import { createSanitizer } from './sanitizer.ts';
import { createAttributeCheck, type SanitizeUri } from './url-rule.ts';

interface ElementNames {
  htmlElements?: string[];
  htmlVoidElements?: string[];
  svgElements?: string[];
}

export interface SanitizeProvider extends angular.IServiceProvider {
  /** Reads or sets whether a subset of SVG is allowed. Such markup can draw outside its container. */
  enableSvg(enabled?: boolean): boolean | SanitizeProvider;
  /** Allows more elements, by lower-case name. A plain array names HTML elements. */
  addValidElements(names: string[] | ElementNames): SanitizeProvider;
  /** Allows more attributes, by lower-case name, on every element. */
  addValidAttrs(names: string[]): SanitizeProvider;
  /** Reads the limits on input, or changes those that are given. `Infinity` lifts one. */
  limits(changes?: Partial<Limits>): Limits | SanitizeProvider;
}

function checkChanges(changes: Partial<Limits>): void {
  for (const [name, value] of Object.entries(changes)) {
    if (Object.hasOwn(DEFAULT_LIMITS, name) && typeof value === 'number' && value > 0) continue;
    const message = DEV
      ? "Cannot set the limit '{0}' to {1}. Give length, nodes, depth or steps a number above 0."
      : '{0} {1}';
    throw sanitizeError('badlimit', message, name, value);
  }
}

export function createSanitizeProvider(): SanitizeProvider {
  const html = [...HTML_ELEMENTS];
  const voids = [...VOID_ELEMENTS];
  const svg = [...SVG_ELEMENTS];
  const attributes = [...ATTRIBUTES];
  const limits = { ...DEFAULT_LIMITS };
  let svgEnabled = false;

  function createService(sanitizeUri: SanitizeUri, injector: angular.auto.IInjectorService) {
    const elements = [...html, ...voids, ...(svgEnabled ? svg : [])];
    const lists = {
      elements: new Set(elements.filter((name) => !FORBIDDEN_ELEMENTS.includes(name))),
      voidElements: new Set(voids),
      attributes: new Set(attributes),
    };
    // AngularJS's own core has none.
    const core = injector.has('$$internals') ? injector.get<Internals>('$$internals') : undefined;
    return createSanitizer({ ...lists, isSafe: createAttributeCheck(sanitizeUri, core) }, limits, createParser(core));
  }

  const provider: SanitizeProvider = {
    $get: ['$$sanitizeUri', '$injector', createService],
    enableSvg(enabled) {
      if (enabled === undefined) return svgEnabled;
      svgEnabled = enabled;
      return provider;
    },
    addValidElements(names) {
      const added: ElementNames = Array.isArray(names) ? { htmlElements: names } : names;
      html.push(...(added.htmlElements ?? []));
      voids.push(...(added.htmlVoidElements ?? []));
      svg.push(...(added.svgElements ?? []));
      return provider;
    },
    addValidAttrs(names) {
      attributes.push(...names);
      return provider;
    },
    limits(changes) {
      if (changes === undefined) return { ...limits };
      checkChanges(changes);
      Object.assign(limits, changes);
      return provider;
    },
  };
  return provider;
}
