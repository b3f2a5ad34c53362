import type { IScope, auto } from 'angular';
import { nodeOf } from '../nodes.ts';
import type { AnimateProvider } from '../types.ts';
import { Listeners } from './listeners.ts';
import { Permissions, PLAIN_TREE, type Tree } from './permissions.ts';
import { AnimationQueue } from './queue.ts';
import { Registry } from './registry.ts';
import type { Rules } from './rules.ts';
import { type QueueService, createQueueService, enableAfterStartup } from './service.ts';

function createQueue(provider: AnimateProvider, rules: Rules, $injector: auto.IInjectorService): QueueService {
  const rootScope = $injector.get<IScope>('$rootScope');
  const registry = new Registry();
  const listeners = new Listeners(registry);
  const permissions = new Permissions({
    tree: $injector.has('$$internals') ? $injector.get<Tree>('$$internals') : PLAIN_TREE,
    provider,
    registry,
    root: nodeOf($injector.get<JQLite>('$rootElement'))!,
    document: $injector.get('$document')[0],
    switches: new ($injector.get<MapConstructor>('$$Map'))(),
  });
  const queue = new AnimationQueue({
    registry,
    permissions,
    listeners,
    rules,
    rootScope,
    play: $injector.get('$$animation'),
    Runner: $injector.get('$$AnimateRunner'),
    classWriter: $injector.get('$$jqLite'),
    requestFrame: $injector.get('$$rAF'),
    isDocumentHidden: $injector.get('$$isDocumentHidden'),
  });
  enableAfterStartup(permissions, rootScope, $injector.get('$templateRequest'));
  return createQueueService(queue, permissions, listeners);
}

export function queueProvider(provider: AnimateProvider): { rules: Rules; $get: unknown } {
  const rules: Rules = { skip: [], cancel: [], join: [] };
  return { rules, $get: ['$injector', ($injector: auto.IInjectorService) => createQueue(provider, rules, $injector)] };
}
