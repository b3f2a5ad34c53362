import { agrees, feature } from './support/compare.ts';

const companions = ['angular-animate'];

feature('immediateClasses', '1.2', {
  relies: ({ start }) => {
    const app = start('<form name="form"></form>');
    app.scope.form.$setDirty();
    return app.find('form').matches('.ng-dirty:not(.ng-pristine)');
  },
  gives: true,
  indifferent: ({ start }) => start('<p ng-class="{a: 1}" ng-show="0"></p>').text(),
});

feature('enterAppends', '1.2', {
  relies: ({ start }) => {
    const app = start('<p>first </p>');
    app.get('$animate').enter(angular.element('<i>second</i>'), angular.element(app.find('p')));
    return app.text();
  },
  gives: 'first second',
  indifferent: ({ start }) => start('<p>a<i ng-repeat="n in [1, 2]"></i></p>').text(),
});

feature('animationCallbacks', '1.2', {
  relies: async ({ start, until, frames }) => {
    const app = start('<p></p>');
    let isDone = false;
    const outcome = app.get('$animate').leave(angular.element(app.find('p')), () => (isDone = true));
    app.set();
    if (outcome) await new Promise((resume) => outcome.done(resume));
    else await until(() => isDone);
    await frames();
    return isDone;
  },
  gives: true,
  indifferent: ({ start }) => start('<p ng-if="1" ng-show="0"></p>').text(),
});

feature('enabledFlagFirst', '1.3', {
  companions,
  relies: async ({ startAnimated }) => {
    const app = await startAnimated('<div><p class="fade" ng-if="shown"></p></div><i class="fade" ng-if="shown"></i>');
    app.get('$animate').enabled(false, angular.element(app.find('div')));
    app.set({ shown: true });
    await app.settled();
    return app.played;
  },
  gives: ['enter i'],
  indifferent: async ({ startAnimated }) => (await startAnimated()).get('$animate').enabled(false),
});

feature('animationEvents', '1.3', {
  companions,
  relies: async ({ startAnimated }) => {
    const app = await startAnimated('<p class="fade" ng-class="{on: on}"></p>');
    const heard = [];
    angular
      .element(app.find('p'))
      .on('$animate:before $animate:after $animate:close', ({ type }, { event, className }) =>
        heard.push(`${type} ${event} ${className}`),
      );
    app.set({ on: true });
    await app.settled();
    return heard;
  },
  gives: ['$animate:before addClass on', '$animate:after addClass on', '$animate:close addClass on'],
  indifferent: async ({ startAnimated }) => (await startAnimated('<p class="fade" ng-if="on"></p>')).set({ on: true }),
});

feature('parallelAnimations', '1.3', {
  companions,
  relies: async ({ startAnimated }) => {
    const style = '<style>p.ng-leave { transition: opacity 0.2s } p.ng-leave-active { opacity: 0 }</style>';
    const app = await startAnimated(`${style}<p class="fade" ng-if="!gone"></p>`);
    let hasRun = false;
    app.root.addEventListener('transitionrun', () => (hasRun = true));
    app.set({ gone: true });
    await app.settled();
    return [app.played, hasRun, app.find('p')];
  },
  gives: [['leave p'], true, null],
  indifferent: async ({ startAnimated }) => {
    const app = await startAnimated('<p class="fade" ng-if="on"></p>');
    app.set({ on: true });
    await app.settled();
  },
});

feature('promisesOutsideDigest', '1.3', {
  relies: async ({ start }) => {
    const app = start('<p></p>');
    const phase = new Promise((resume) =>
      app
        .get('$animate')
        .leave(angular.element(app.find('p')))
        .then(() => resume(app.scope.$$phase)),
    );
    app.set();
    return phase;
  },
  gives: null,
  indifferent: ({ start }) => start('<p ng-if="!gone"></p>').set({ gone: true }),
});

feature('cancelResolves', '1.4', {
  companions,
  relies: async ({ startAnimated }) => {
    const app = await startAnimated('<p class="fade"></p>');
    const runner = app.get('$animate').addClass(angular.element(app.find('p')), 'on');
    const outcome = new Promise((resume) =>
      runner.then(
        () => resume('resolved'),
        () => resume('rejected'),
      ),
    );
    app.set();
    app.get('$animate').cancel(runner);
    app.set();
    return outcome;
  },
  gives: 'resolved',
  indifferent: async ({ startAnimated }) => (await startAnimated('<p class="fade" ng-if="on"></p>')).set({ on: true }),
});

for (const [title, choice] of [
  ["Gradian's ngAnimate", { companions }],
  ["the release's own ngAnimate", { own: companions }],
]) {
  agrees(
    `${title} animates the built-in directives`,
    ['1.2', '1.3', '1.4'],
    async ({ startAnimated }) => {
      const html = `<style>u.ng-enter { transition: opacity 0.1s; opacity: 0 } u.ng-enter-active { opacity: 1 }</style>
        <p class="fade" ng-if="on">p</p><i class="fade" ng-class="{lit: on}"></i><b ng-show="on"></b>
        <u ng-repeat="n in on ? [1] : []">u</u><s class="fade" ng-include="on && 'part'"></s>`;
      const app = await startAnimated(html);
      const transitions = [];
      app.root.addEventListener('transitionrun', ({ target }) => transitions.push(target.localName));
      const states = [];
      for (const on of [true, false]) {
        app.set({ on });
        await app.settled();
        states.push([app.played.splice(0).sort(), app.all('p, u, s, .lit, .ng-hide').map((node) => node.localName)]);
      }
      return [states, [...new Set(transitions)], app.errors];
    },
    choice,
  );
}
