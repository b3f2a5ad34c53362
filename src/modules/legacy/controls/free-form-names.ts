import { changeDirective, withValues, wrapLinks } from '../definitions.ts';
import type { Feature } from '../setup.ts';
import type { Form } from './each.ts';

/** A name was a path of any words, and not an expression. This gives the expression that means the same. */
const asExpression = (name: string): string =>
  `this${name
    .split('.')
    .map((key) => `[${JSON.stringify(key)}]`)
    .join('')}`;

const isPath = (name: string): boolean => name.split('.').every((key) => /^[$a-z_][$\w]*$/i.test(key));

export const freeFormNames: Feature = {
  advice: DEV && "A form's name is not an expression, as in 'sign-in'. Use letters, digits and dots.",
  install(setup) {
    for (const directive of ['form', 'ngForm']) {
      changeDirective(setup, directive, (definition, services) =>
        wrapLinks(definition, {
          pre({ scope, element, attrs, controllers }, link) {
            const [form] = [controllers].flat() as Form[];
            const name = form.$name;
            if (!name || isPath(name)) return link();
            setup.relied();
            // The core publishes nothing for a form without a name attribute, and still files it under its parent.
            link({ attrs: withValues(attrs, { name: undefined, ngForm: undefined }) });
            const { assign } = services.get('$parse')(asExpression(name));
            assign(scope, form);
            element.on('$destroy', () => assign(scope, undefined));
          },
        }),
      );
    }
  },
};
