import type { auto } from 'angular';
import { firstElement, wrap } from '../nodes.ts';
import { prepareOptions } from '../options.ts';
import type { QueueService } from '../queue/service.ts';
import { completedRunner } from '../runners.ts';
import type { AnimateCss, Sniffer } from '../types.ts';
import { CssAnimation, type CssTools } from './animation.ts';
import { Deadlines } from './deadlines.ts';
import { StyleReader } from './style-reader.ts';

/** `$animateCss` */
export function createAnimateCss($injector: auto.IInjectorService): AnimateCss {
  const queue = $injector.get<QueueService>('$$animateQueue');
  const sniffer = $injector.get<Sniffer>('$sniffer');
  const timeout = $injector.get('$timeout');
  const tools: CssTools = {
    timeout,
    deadlines: new Deadlines(timeout),
    classWriter: $injector.get('$$jqLite'),
    Runner: $injector.get('$$AnimateRunner'),
    reader: new StyleReader({
      window: $injector.get('$window'),
      cache: $injector.get('$$animateCache'),
      scheduleFrames: $injector.get('$$rAFScheduler'),
      forceReflow: $injector.get('$$forceReflow'),
    }),
  };

  return (target, given) => {
    const element = wrap(target);
    const node = firstElement(element);
    const options = prepareOptions(given);
    tools.reader.awaitFrame();
    if (!node) {
      options.onDone?.();
      return { $$willAnimate: false, start: () => completedRunner(tools.Runner), end: angular.noop };
    }

    const animation = new CssAnimation(element, node, options, tools);
    const willAnimate = queue.enabled() && Boolean(sniffer.transitions || sniffer.animations) && animation.prepare();
    if (!willAnimate) animation.close();
    return { $$willAnimate: willAnimate, start: () => animation.start(), end: () => animation.close() };
  };
}
