// What the page asks of the framework as a whole.

const PREFIXES = ['ng-', 'data-ng-', 'ng:', 'x-ng-'];

/** An element's `ng-<name>` attribute, in any of its spellings. */
export function ngAttributeOf(element: Element, name: string): string | undefined {
  return PREFIXES.map((prefix) => element.getAttribute(prefix + name)).find((value) => value !== null);
}

/** The first `ng-<name>` attribute in the document. */
export function findNgAttribute(name: string): { element: Element; value: string } | undefined {
  for (const prefix of PREFIXES) {
    const element = document.querySelector(`[${prefix.replace(':', '\\:')}${name}]`);
    if (element) return { element, value: element.getAttribute(prefix + name)! };
  }
  return undefined;
}

export interface ContentPolicy {
  noUnsafeEval: boolean;
  noInlineStyle: boolean;
}

/** `angular.$$csp`: what the page's Content Security Policy forbids, as `ng-csp` declares or a trial shows. */
export function csp(): ContentPolicy {
  if (csp.rules) return csp.rules;
  const declared = findNgAttribute('csp')?.value;
  const forbids = (rule: string): boolean => declared === '' || Boolean(declared?.includes(rule));
  return (csp.rules = {
    noUnsafeEval: declared === undefined ? !canEvaluate() : forbids('no-unsafe-eval'),
    noInlineStyle: forbids('no-inline-style'),
  });
}
csp.rules = undefined as ContentPolicy | undefined;

function canEvaluate(): boolean {
  try {
    new Function('');
    return true;
  } catch {
    return false;
  }
}
