import { angular, type Injector } from './host.ts';

const originals = new WeakMap<Injector, JQLite>();

/** The element that ngMock made for this injector, even if a decorator has since swapped it for another. */
export const originalRootElement = (injector: Injector): JQLite | undefined => originals.get(injector);

function createRootElement(injector: Injector): JQLite {
  const { document } = window;
  // ngAnimate puts anchored clones in a detached root only if its parent is a fragment, as that of parsed markup is.
  const node = document.createDocumentFragment().appendChild(document.createElement('div'));
  node.setAttribute('ng-app', '');
  // Clean-up may be the first to ask, while `angular.element` is a spy whose result has only `data`.
  const root = angular.element(node);
  root.data('$injector', injector);
  originals.set(injector, root);
  return root;
}

export class RootElementProvider {
  $get = ['$injector', createRootElement];
}
