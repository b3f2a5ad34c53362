import { listOf } from '../lists.ts';
import type { Feature } from '../setup.ts';

/** The core's holder of class changes until the end of the digest. */
interface ClassChanges {
  queue(elements: ArrayLike<Element>, added: string, removed: string): void;
}

export const immediateClasses: Feature = {
  advice: DEV && 'It changes a class through $animate outside a digest, and sees it at once. Call $apply.',
  install: ({ decorate, relied }) =>
    decorate<ClassChanges>('$$classChanges', (changes, services) => {
      const root = services.get('$rootScope');
      changes.queue = (elements, added, removed) => {
        if (!added && !removed) return;
        if (!root.$$phase) relied();
        const list = angular.element(elements as JQLite);
        // jQuery before 3 cannot change the classes of an SVG element.
        for (const node of listOf(list)) {
          node.classList?.remove(...wordsOf(removed));
          node.classList?.add(...wordsOf(added));
        }
      };
    }),
};

const wordsOf = (text: string): string[] => text.split(/\s+/).filter(Boolean);
