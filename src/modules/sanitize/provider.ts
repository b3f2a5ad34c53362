import { ATTRIBUTES, FORBIDDEN_ELEMENTS, HTML_ELEMENTS, SVG_ELEMENTS, VOID_ELEMENTS } from './allow-lists.ts';
import { createSanitizer } from './sanitizer.ts';
import { createAttributeCheck, type SanitizeUri, type Sinks } from './url-rule.ts';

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
}

// A name with capitals has never matched anything. DOMPurify would fold it, and so allow what 1.8.3 removes.
const isLowerCase = (name: string): boolean => name === name.toLowerCase();

export function createSanitizeProvider(): SanitizeProvider {
  const html = [...HTML_ELEMENTS];
  const voids = [...VOID_ELEMENTS];
  const svg = [...SVG_ELEMENTS];
  const attributes = [...ATTRIBUTES];
  let svgEnabled = false;

  function createService(sanitizeUri: SanitizeUri, injector: angular.auto.IInjectorService) {
    const elements = [...html, ...voids, ...(svgEnabled ? svg : [])];
    const lists = {
      elements: new Set(elements.filter((name) => isLowerCase(name) && !FORBIDDEN_ELEMENTS.includes(name))),
      voidElements: new Set(voids),
      attributes: new Set(attributes.filter(isLowerCase)),
    };
    const sinks = injector.has('$$sinks') ? injector.get<Sinks>('$$sinks') : undefined;
    return createSanitizer(lists, createAttributeCheck(sanitizeUri, sinks));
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
  };
  return provider;
}
