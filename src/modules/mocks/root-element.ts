import { angular, type Injector } from './host.ts';

const originals = new WeakMap<Injector, JQLite>();

/** The element that ngMock made for this injector, even if a decorator has since swapped it for another. */
export const originalRootElement = (injector: Injector): JQLite | undefined => originals.get(injector);

function createRootElement(injector: Injector): JQLite {
  const root = angular.element(window.document.createElement('div'));
  root.attr('ng-app', '').data('$injector', injector);
  originals.set(injector, root);
  return root;
}

export class RootElementProvider {
  $get = ['$injector', createRootElement];
}
