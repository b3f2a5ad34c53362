import type { IScope, auto } from 'angular';
import { nodeOf } from '../nodes.ts';
import type { AnimateProvider } from '../types.ts';
import { Listeners } from './listeners.ts';
import { Permissions } from './permissions.ts';
import { AnimationQueue } from './queue.ts';
import { Registry } from './registry.ts';
import { type QueueService, createQueueService, enableAfterStartup } from './service.ts';

export class QueueProvider {
  static readonly $inject = ['$animateProvider'];

  readonly $get = ['$injector', ($injector: auto.IInjectorService) => this.create($injector)];

  constructor(private readonly provider: AnimateProvider) {}

  private create($injector: auto.IInjectorService): QueueService {
    const rootScope = $injector.get<IScope>('$rootScope');
    const registry = new Registry();
    const listeners = new Listeners(registry);
    const permissions = new Permissions({
      provider: this.provider,
      registry,
      root: nodeOf($injector.get<JQLite>('$rootElement'))!,
      document: $injector.get('$document')[0],
      switches: new ($injector.get<MapConstructor>('$$Map'))(),
    });
    const queue = new AnimationQueue({
      registry,
      permissions,
      listeners,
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
}
