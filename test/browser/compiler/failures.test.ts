import { describe, expect, it } from 'vitest';
import { startApp } from '../../support/app.ts';

const fail = () => {
  throw new Error('broken');
};

describe('the rest of the page works after a failure in', () => {
  function expectPageToWork(html, prepare = (_module) => {}) {
    const { set, texts, takeErrors } = startApp(`<b>{{n}}</b><div>${html}<b>{{n}}</b></div><b>{{n}}</b>`, {
      data: { n: 1, fail },
      setup: prepare,
    });
    set({ n: 2 });
    expect(takeErrors()).not.toEqual([]);
    expect(texts('b')).toEqual(['2', '2', '2']);
  }

  it.each([
    ['a factory', fail],
    ['compile', () => ({ compile: fail })],
    ['a link function', () => ({ link: { pre: fail, post: fail } })],
    ['a controller', () => ({ controller: fail })],
    [
      'a hook',
      () => ({
        controller: class {
          $onInit = fail;
          $doCheck = fail;
          $postLink = fail;
        },
      }),
    ],
    ['a watcher', () => (scope) => scope.$watch(fail)],
    ['a listener', () => (scope) => scope.$watch('n', fail)],
    ['a queued task', () => (scope) => scope.$evalAsync(fail)],
    ['an event listener', () => (scope) => (scope.$on('news', fail), scope.$emit('news'))],
    ['an observer', () => (_scope, _element, attrs) => attrs.$observe('title', fail)],
  ])('%s', (_name, factory) =>
    expectPageToWork('<p bad title="{{n}}"></p>', (module) => module.directive('bad', factory)),
  );

  it.each([
    '<p>{{fail()}}</p>',
    '<p>{{a b}}</p>',
    '<p>{{n | absent}}</p>',
    '<p ng-click="a b"></p>',
    '<p ng-if="a b"></p>',
    '<p ng-repeat="nonsense"></p>',
    '<p ng-controller="Absent"></p>',
  ])('%s', (html) => expectPageToWork(html));
});
