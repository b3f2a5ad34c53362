import type { IAttributes, IDirective, IScope } from 'angular';
import type { Internals } from '../../../hooks.ts';
import { addDirective, changeDirective } from '../definitions.ts';
import { listOf } from '../lists.ts';
import { hasModern } from '../modules.ts';
import type { Feature, Injector } from '../setup.ts';

const MESSAGE = 'ng-message[when], [ng-message], [data-ng-message]';

const isContainer = (attrs: IAttributes): boolean => 'ngMessages' in attrs || 'for' in attrs;

const keyOf = (message: Element): string | null =>
  message.getAttribute('ng-message') ?? message.getAttribute('data-ng-message') ?? message.getAttribute('when');

/** An own message takes the place of the included one with its key. The other own content comes last. */
function merge(own: Element, included: Element): Element {
  const messages = listOf(own.querySelectorAll(MESSAGE));
  for (const message of listOf(included.querySelectorAll(MESSAGE))) {
    const override = messages.find((each) => keyOf(each) === keyOf(message));
    if (override) message.replaceWith(override);
  }
  angular.element(included).append(angular.element(own).contents());
  return included;
}

function createDirective(services: Injector, relied: () => void): IDirective {
  const [compile, requestTemplate] = [services.get('$compile'), services.get('$templateRequest')];
  return {
    restrict: 'AE',
    compile(template, attrs) {
      if (!attrs.ngMessagesInclude && !attrs.include) return undefined;
      relied();
      const own = angular.element(document.createElement('div')).append(template.contents())[0];

      return (scope, element, { ngMessagesInclude, include }) => {
        let shown: IScope | undefined;
        function show(holder: Element): void {
          shown?.$destroy();
          element.empty().append(angular.element(holder).contents());
          compile(element.contents())((shown = scope.$new()));
        }
        const copy = (): Element => own.cloneNode(true) as Element;
        show(copy());
        requestTemplate(ngMessagesInclude || include).then((markup) => {
          if (scope.$$destroyed) return;
          const included = document.createElement('div');
          services.get<Internals>('$$internals').setTemplate([included], markup);
          show(merge(copy(), included));
        });
      };
    },
  };
}

export const messagesIncludeAttribute: Feature = {
  advice: DEV && 'It has ng-messages-include on the ng-messages element. Move it to a child, after your own messages.',
  install: (setup) =>
    setup.whenConfigured(() => {
      if (!hasModern(setup.injector, 'ngMessages')) return;
      addDirective(setup, 'ngMessages', (services) => createDirective(services, setup.relied));
      changeDirective(setup, 'ngMessagesInclude', (definition) => {
        const compile = definition.compile!;
        definition.compile = (element, attrs, transclude) =>
          isContainer(attrs) ? undefined : compile.call(definition, element, attrs, transclude);
      });
    }),
};
