// Apps walk, copy, proxy and subclass the framework's objects, and detach their methods.
import { same } from '../../support/twins.ts';

same('a walk over a form finds its fields and inner forms, and nothing else', ({ note, start }) => {
  const { scope } = start('<form name="f"><input name="a" ng-model="a"><p ng-form="inner"></p></form>');
  const owning = (key) => Object.keys(scope.f).filter((name) => scope.f[name]?.hasOwnProperty(key));
  note(owning('$modelValue'), owning('$submitted'));
});

same('a field and its form work through a Proxy and through an heir', ({ note, start }) => {
  const app = start('<form name="f"><input name="a" ng-model="a" required></form>');
  new Proxy(app.scope.f.a, {}).$setViewValue('typed');
  note(app.scope.a, app.scope.f.$valid, app.scope.f.$dirty);
  new Proxy(app.scope.f, {}).$setPristine();
  Object.create(app.scope.f).$setSubmitted();
  app.look();
});

same('a scope works through a Proxy', ({ note, start }) => {
  const scope = new Proxy(start().scope.$new(), {});
  scope.$watch('a', (a) => note(a));
  scope.$new().$on('ping', () => note('ping'));
  scope.$apply('a = 1');
  scope.$root.$broadcast('ping');
});

same('a copy of $location moves without the original', ({ note, start }) => {
  const location = start().get('$location').url('/a?b=c');
  for (const copy of [angular.copy(location), angular.merge(Object.create(location), { $$search: {} })])
    note(copy.path('/other').hash('top').absUrl(), location.url());
});

same("additions to the promises' and the deferreds' prototypes stay in one app", ({ note, start }) => {
  const [q, other] = [start().get('$q'), start().get('$q')];
  Object.getPrototypeOf(q.when()).spread = q.defer().constructor.prototype.done = angular.noop;
  note(['spread' in q.reject().catch(angular.noop), 'done' in q.defer(), 'spread' in other.when(), 'done' in {}]);
});

same("a deferred's and a runner's methods work when detached or proxied", ({ note, start }) => {
  const { get, scope } = start();
  const { resolve, notify, promise } = get('$q').defer();
  new Proxy(promise, {}).then(note, null, note);
  notify('half');
  resolve('all');
  const runner = new Proxy(new (get('$$AnimateRunner'))(), {});
  runner.then(() => note('ended'));
  runner.end();
  scope.$digest();
});

same('a decorator calls a built-in controller on an object of its own', ({ note, start }) => {
  const app = start(
    '<form name="f"><select name="s" ng-model="s" required><option>a</option></select></form>',
    (module) => {
      for (const name of ['form', 'ngModel', 'select']) {
        module.decorator(`${name}Directive`, ($delegate) => {
          const { controller } = $delegate[0];
          const { prototype } = [].concat(controller).pop();
          $delegate[0].controller = function ($scope, $element, $attrs, $injector) {
            $injector.invoke(controller, Object.setPrototypeOf(this, prototype), { $scope, $element, $attrs });
          };
          return $delegate;
        });
      }
    },
  );
  note(app.scope.f.$valid);
  app.set({ s: 'a' });
  note(app.scope.f.$valid, app.find('select').value);
});

same("an addition of ours gives way to the app's own", ({ note, start }) => {
  const app = start('', (module) =>
    module.decorator('$q', ($delegate) => Object.assign($delegate, { any: $delegate.any || (() => 'own') })),
  );
  note(app.get('$q').any([]));
  for (const signal of ['refresh', { aborted: true }, () => {}]) app.get('$http').get('/a', { signal });
  app.set({});
  note(app.requests.length);
});
