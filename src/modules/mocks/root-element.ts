import { angular, type Injector } from './host.ts';

const originals = new WeakMap<Injector, JQLite>();

/** The element that ngMock made for this injector, even if a decorator has since swapped it for another. */
export const originalRootElement = (injector: Injector): JQLite | undefined => originals.get(injector);

function createRootElement(injector: Injector): JQLite {
  const { document } = window;
  // ngAnimate puts anchored clones in a detached root only if its parent is a fragment, as that of parsed markup is.
  const root = angular.element(document.createDocumentFragment().appendChild(document.createElement('div')));
  root.attr('ng-app', '').data('$injector', injector);
  originals.set(injector, root);
  return root;
}

export class RootElementProvider {
  $get = ['$injector', createRootElement];
}
