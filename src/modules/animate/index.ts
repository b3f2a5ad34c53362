// A call to `$animate` passes down through three layers:
//   queue/     decides whether it may animate, and merges or cancels it against others on the element;
//   playback/  orders a digest's animations, pairs anchored ones, and offers each to the drivers;
//   js/, css/  are the drivers, asked in that order.
import type { IDocumentService } from 'angular';
import { createAnimationCache } from './cache.ts';
import { createCssDriver } from './css/driver.ts';
import { createAnimateCss } from './css/service.ts';
import { animateChildrenDirective } from './animate-children.ts';
import { animateSwapDirective } from './animate-swap.ts';
import { createFrameScheduler } from './frame-scheduler.ts';
import { createJsDriver } from './js/driver.ts';
import { jsProvider } from './js/provider.ts';
import { playbackProvider } from './playback/provider.ts';
import { queueProvider } from './queue/provider.ts';
import type { AnimateCss, RunnerClass, Sniffer } from './types.ts';

angular
  .module('ngAnimate', [])
  .info({ angularVersion: VERSION })
  .directive('ngAnimateSwap', ['$animate', animateSwapDirective])
  .directive('ngAnimateChildren', ['$interpolate', animateChildrenDirective])
  .factory('$$rAFScheduler', ['$$rAF', createFrameScheduler])
  .factory('$$animateCache', [createAnimationCache])
  .provider('$$animateQueue', ['$animateProvider', queueProvider])
  .provider('$$animation', [playbackProvider])
  .provider('$$animateJs', ['$animateProvider', jsProvider])
  .factory('$$animateJsDriver', ['$$animateJs', '$$AnimateRunner', createJsDriver])
  .factory('$animateCss', ['$injector', createAnimateCss])
  .factory('$$animateCssDriver', [
    '$animateCss',
    '$$AnimateRunner',
    '$sniffer',
    '$rootElement',
    '$document',
    (animateCss: AnimateCss, Runner: RunnerClass, sniffer: Sniffer, rootElement: JQLite, document: IDocumentService) =>
      createCssDriver(animateCss, Runner, { sniffer, rootElement, document }),
  ]);
