import '@dist/angular-animate';
import { onTestFinished, vi } from 'vitest';
import { startApp } from '../../../support/app.ts';

/** Starts an app with ngAnimate and a stylesheet. `seen` gathers the browser's own transition and keyframe events. */
export function startAnimated(css, html = '', { modules = [], ...options } = {}) {
  const sheet = document.head.appendChild(document.createElement('style'));
  sheet.textContent = css;
  onTestFinished(() => sheet.remove());

  const app = startApp(html, { modules: ['ngAnimate', ...modules], config: { strictDi: true }, ...options });
  // The first paint, from which transitions set out.
  app.root.getBoundingClientRect();
  const seen = [];
  for (const type of ['transitionrun', 'transitionend', 'animationend']) {
    app.root.addEventListener(type, (event) => seen.push(`${type} ${event.propertyName ?? event.animationName}`), true);
  }
  return {
    ...app,
    seen,
    $animate: app.get('$animate'),
    $animateCss: app.get('$animateCss'),
    wrap: (selector) => angular.element(app.find(selector)),
    idle: () => until(() => !app.find('[data-ng-animate], .ng-animate')),
  };
}

export const until = (condition) => vi.waitUntil(condition, { interval: 4, timeout: 4000 });

/** Resolves to true when the runner finishes, and to false when it is cancelled. */
export const outcome = (runner) => new Promise((resolve) => runner.done(resolve));

/** Moves the element's running transitions to a share of their length, and returns the element's style there. */
export async function styleAt(node, progress) {
  await until(() => node.getAnimations().length);
  for (const animation of node.getAnimations()) {
    animation.pause();
    animation.currentTime = progress * animation.effect.getTiming().duration;
  }
  return getComputedStyle(node);
}

export const finishAll = (node) => node.getAnimations({ subtree: true }).forEach((animation) => animation.finish());
