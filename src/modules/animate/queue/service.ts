import type { IScope } from 'angular';
import { type Target, nodeOf } from '../nodes.ts';
import type { GivenOptions, Runner } from '../types.ts';
import type { Callback, Listeners } from './listeners.ts';
import type { Permissions } from './permissions.ts';
import type { AnimationQueue } from './queue.ts';

/** `$$animateQueue`, to which the core's `$animate` hands its work. */
export interface QueueService {
  on(event: string, container: Target, callback: Callback): void;
  off(eventOrContainer: string | Target, container?: Target, callback?: Callback): void;
  pin(element: Target, parentElement: Target): void;
  push(element: Target, event: string, options?: GivenOptions | null, domOperation?: () => void): Runner;
  enabled(...args: unknown[]): boolean;
}

function requireElement(name: string, value: unknown): Node | undefined {
  if (angular.isElement(value)) return nodeOf(value as Target);
  const message = DEV ? "$animate.pin needs a DOM node or a wrapped element for '{0}'." : '{0}';
  throw angular.$$minErr('ng')('areq', message, name);
}

export function createQueueService(
  queue: AnimationQueue,
  permissions: Permissions,
  listeners: Listeners,
): QueueService {
  return {
    on(event, container, callback) {
      const node = nodeOf(container);
      if (node) listeners.add(event, node, callback);
    },

    off(first, container, callback) {
      const [event, target] = typeof first === 'string' ? [first, container] : [undefined, first];
      const node = target && nodeOf(target);
      if (node) listeners.remove(event, node, callback);
      else if (event && !target) listeners.remove(event);
    },

    pin(element, parentElement) {
      const node = requireElement('element', element);
      const host = requireElement('parentElement', parentElement);
      if (node && host) permissions.pin(node, host);
    },

    push: (element, event, options, domOperation) => queue.push(element, event, options ?? {}, domOperation),

    enabled(...args) {
      const [first, value] = args;
      if (!args.length) return Boolean(permissions.enabled);
      if (!angular.isElement(first)) return (permissions.enabled = Boolean(first));
      const node = nodeOf(first as Target);
      if (args.length === 1) return !node || permissions.isEnabledOn(node);
      if (node) permissions.enableOn(node, Boolean(value));
      return Boolean(value);
    },
  };
}

/** The first render is not animated: that lasts until the first templates have arrived and been drawn. */
export function enableAfterStartup(
  permissions: Permissions,
  rootScope: IScope,
  templates: { totalPendingRequests: number },
): void {
  const stopWatching = rootScope.$watch(
    () => templates.totalPendingRequests === 0,
    (loaded) => {
      if (!loaded) return;
      stopWatching();
      // Twice, to come after whatever the rest of this digest queues.
      rootScope.$$postDigest(() => rootScope.$$postDigest(() => void (permissions.enabled ??= true)));
    },
  );
}
