// Only for text that is compiled, which is code already. `angular.element` is left alone, since it is also given
// sanitized markup, and rewriting that was CVE-2020-7676.
import type { Feature } from '../setup.ts';
import type { OldDirective } from '../types.ts';

const VOID = ['area', 'br', 'col', 'embed', 'hr', 'img', 'input', 'link', 'meta', 'param', 'source', 'track', 'wbr'];

/** The index of the `>` that ends a tag, which is the first outside quotes. */
function endOfTag(markup: string, from: number): number {
  let quote = '';
  for (let index = from; index < markup.length; index++) {
    const character = markup[index];
    if (quote) quote = character === quote ? '' : quote;
    else if (character === '>') return index;
    else if (character === '"' || character === "'") quote = character;
  }
  return markup.length;
}

function expand(markup: string, relied: () => void): string {
  const opening = /<([a-z][\w:-]*)/gi;
  let [result, copied] = ['', 0];
  for (let match; (match = opening.exec(markup));) {
    const end = (opening.lastIndex = endOfTag(markup, opening.lastIndex));
    if (markup[end - 1] !== '/' || markup[end] !== '>' || VOID.includes(match[1].toLowerCase())) continue;
    // With only end tags after it, the element would have come out the same.
    if (/^\s*(?:[^<\s]|<[^/])/.test(markup.slice(end + 1, end + 200))) relied();
    result += `${markup.slice(copied, end - 1)}></${match[1]}>`;
    copied = end + 1;
  }
  return result + markup.slice(copied);
}

export const selfClosingTags: Feature = {
  advice: DEV && 'A template has a tag such as <span/>, which HTML leaves open. Write the end tag.',
  install({ hooks, decorate, isOn, relied }) {
    // jQuery has always parsed by its own rules.
    if (angular.element.prototype.jquery) return;
    hooks.definitionAdapters.push((definition: OldDirective) => {
      const { replace, template } = definition;
      if (isOn() && replace && angular.isString(template)) definition.template = expand(template, relied);
    });
    decorate<(...args: unknown[]) => unknown>(
      '$compile',
      (compile) =>
        new Proxy(compile, {
          apply: (target, self, [source, ...rest]) =>
            target.call(self, angular.isString(source) ? expand(source, relied) : source, ...rest),
        }),
    );
  },
};
