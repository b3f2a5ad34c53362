import { same } from './twins.ts';

same('helpers treat odd values alike', ({ probe }) => {
  const { copy, equals, extend, merge, forEach, toJson, fromJson } = angular;
  const visits = (source) => {
    const seen = [];
    forEach(source, (value, key) => seen.push([key, value]));
    return seen;
  };
  function Point() {
    this.x = 1;
  }
  Point.prototype.y = 2;
  const sparse = Object.assign([], { 2: 'c', extra: 1 });
  probe(
    () => [copy(null, { a: 1 }), copy(undefined, [1]), copy(5, { a: 1 })],
    () => copy([1], {}),
    () => copy({ a: 1 }, []),
    () => copy(sparse),
    () => copy(new Point()).y,
    () => copy({ a: { $$hashKey: 'k', $$b: 1 } }).a.$$hashKey,
    () => copy(new Date(5), {}),
    () => copy({ a: 1 }, new Point()),
    () => copy(Object.freeze({ a: 1 })),
    () =>
      copy({
        get a() {
          return 1;
        },
      }),
    () => copy(angular.element('<p>a</p>')),
    () => copy({ cloneNode: 1 }),
    () => copy({ a: 1 }, Object.create(null)),
    () => [
      equals(new Point(), { x: 1, y: 2 }),
      equals({ a: undefined }, {}),
      equals({}, { a: undefined }),
      equals([], {}),
      equals({}, []),
    ],
    () => [
      equals({ a: noop }, { a: 1 }),
      equals({ a: 1 }, { a: noop }),
      equals(null, undefined),
      equals(new Date(NaN), new Date(NaN)),
    ],
    () => [
      equals({ a: undefined }, { b: 1 }),
      equals({ a: 1, b: undefined }, { a: 1, c: 2 }),
      equals(new Error('a'), new Error('b')),
    ],
    () => extend({}, null, 1, 'ab', [1], new Point()),
    () => extend([], [1]),
    () => extend(noop, {}),
    () => extend({ a: 1 }, { a: undefined }),
    () => extend(undefined, {}),
    () => extend(null),
    () => extend('a', {}),
    () => extend(true, {}, { a: 1 }),
    () => extend(Object.freeze({}), {}),
    () => merge({ a: [1, 2] }, { a: [3] }),
    () => merge({ a: 1 }, { a: new Point() }),
    () => merge({ a: {} }, { a: null }),
    () => merge({ a: new Date(1) }, { a: { b: 1 } }),
    () => merge({}, { a: { $$hashKey: 1 } }).a.$$hashKey,
    () => merge({ a: {} }, { a: [1] }),
    () => [
      visits('ab'),
      visits(5),
      visits(true),
      visits(sparse),
      visits(new Point()),
      visits({ length: 0 }),
      visits({ length: 1 }),
      visits({ length: 1, 0: 'a' }),
    ],
    () => [
      visits(Object.assign(() => {}, { a: 1 })),
      visits(new Set('a')),
      visits(new Map([[1, 2]])),
      visits(angular.element()),
    ],
    () => visits({ length: 2, item: noop }),
    () => forEach(undefined),
    () => forEach([], undefined),
    () => forEach({}, undefined),
    () => {
      const list = [1, 2, 3];
      const seen = [];
      forEach(list, (value) => (seen.push(value), list.shift()));
      return seen;
    },
    () => {
      const object = { a: 1, b: 2 };
      const seen = [];
      forEach(object, (value) => (seen.push(value), delete object.b));
      return seen;
    },
    () => [
      toJson(undefined),
      toJson(noop),
      toJson({ $a: 1, $$b: 2 }),
      toJson([1], 0),
      toJson([1], '\t'),
      toJson(NaN),
      fromJson(5),
      fromJson(null),
    ],
    () => fromJson(''),
    () => [
      angular.isNumber(NaN),
      angular.isObject(noop),
      angular.isElement({}),
      angular.isArray(Object.create([])),
      angular.isDate(Object.create(new Date())),
    ],
    () => [
      angular.bind(
        { a: 1 },
        function (...args) {
          return [this.a, args];
        },
        2,
      )(3),
      angular.bind(null, 5),
    ],
    () => new (angular.bind(null, Point))() instanceof Object,
  );
  function noop() {}
});

same('jqLite treats odd arguments alike', ({ note, probe, fire }) => {
  const $ = angular.element;
  const p = () => $('<p class="a" title="t"><b>x</b>y<i></i></p>');
  const two = () => $('<div><b>1</b><b>2</b></div>').children();
  probe(
    () => [
      $().length,
      $(null).length,
      $([]).length,
      $(window).length,
      $(document).length,
      $({}).length,
      $(5).length,
      $([null]).length,
      $(false).length,
    ],
    () => $(''),
    () => $(' <b></b> <i></i> '),
    () => $('<td>a</td>'),
    () => $('<option>a</option>'),
    () => $('<b/><i/>'),
    () => $('<!-- a -->'),
    () => $('<tr/>'),
    () => $('<b>a</b>').parent(),
    () => $('<b>')[0].parentNode,
    () => $([p(), p()]).length,
    () => $('<svg><g/></svg>').children(),
    () => $(p()[0].childNodes),
    () => [
      p().addClass(),
      p().addClass(null),
      p().addClass(''),
      [...p().addClass(' b c ')[0].classList],
      p().removeClass(),
      p().removeClass('a'),
      p().toggleClass('a b'),
      p().toggleClass('a', null),
      p().toggleClass('b', 1),
    ],
    () => p().addClass(5),
    () => p().addClass(false),
    () => p().toggleClass(false),
    () => [
      p().hasClass(''),
      p().hasClass(),
      $().hasClass('a'),
      $('<p>').hasClass(''),
      two().eq(0).addClass('a').parent().children().hasClass('a'),
    ],
    () => [
      p().attr('title', undefined),
      p().attr('title', null),
      p().attr('title', false),
      p().attr({ title: undefined, a: 1 }),
      p().attr('disabled', ''),
      p().attr('disabled', 0),
      p().attr('none'),
    ],
    () => p().removeAttr('title class'),
    () => p().contents().attr('a', 1),
    () => p().contents().removeAttr('a'),
    () => p().contents().css('color', 'red'),
    () => p().contents().addClass('a'),
    () => [
      p().css('width', 5),
      p().css({ 'font-size': '1px', color: undefined }),
      p().css('color', 'red').css('color', null),
      p().css('color'),
      p().css('nope'),
      $().css('a'),
    ],
    () => [
      p().text(),
      p().text(null),
      p().text(0),
      p().text(undefined),
      p().text(''),
      $().text(),
      two().text(),
      $(document.createComment('a')).text(),
      p().text({}),
    ],
    () => [p().html(null), p().html(0), p().html(''), $().html(), two().html(), p().html(undefined)],
    () => [
      $('<input>').val(null).val(),
      $('<input>').val(5).val(),
      p().val(),
      $().val(),
      $('<select multiple><option>a</option></select>').val(),
    ],
    () => [
      p().append('text'),
      p().append('a &amp; <b>b</b>'),
      p().append(' <b></b> '),
      p().append(null),
      p().append(),
      p().append(''),
      p().prepend('<u></u><s></s>'),
    ],
    () => p().append(5),
    () => p().append([p()[0], p()[0]]),
    () => p().append([p(), p()]),
    () => two().append('<u></u>'),
    () => two().append($('<u></u>')),
    () => p().append('a &amp; b'),
    () => p().prepend(' a '),
    () => two().after('<u></u><s></s>').parent(),
    () => two().after('text').parent(),
    () => p().after('<u></u>'),
    () => two().wrap('<u><s></s></u>').parent().parent().eq(0),
    () => p().wrap('<u>').parent(),
    () => {
      const all = p();
      all.find('b').replaceWith('<u></u>text');
      all.find('i').replaceWith('');
      return all;
    },
    () => {
      const all = p();
      all.find('b').replaceWith(all.find('b'));
      return all;
    },
    () => [
      two().parent().length,
      two().next(),
      two().eq(-1),
      two().eq(5),
      two().eq('1'),
      p().find('*'),
      p().find('.a'),
      $().find('b'),
      $().parent(),
      p().contents().children(),
      $(document).children().length,
    ],
    () => [
      p().data('a-b', 1).data(),
      p().data({ aB: 1 }).data('a-b'),
      p().data('a', null).data('a'),
      p().data('a', 1).data('a', undefined),
      $().data(),
      $().data('a'),
      p().data('a', 1).removeData().data(),
      p().data('a', 1).clone().data(),
    ],
    () => [
      $(document.createComment('')).data('a', 1).data('a'),
      $(window).data('a', 1).data('a'),
      $({}).data('a', 1).data('a'),
      p().data('toString'),
    ],
    () => [
      p().prop('title'),
      p().prop('title', undefined),
      p().prop({ title: 'u' }),
      $().prop('a'),
      String(two()),
      $().scope(),
      p().scope(),
      p().controller(),
      p().injector(),
    ],
    () => {
      const object = {};
      $(object).data('a', 1);
      return angular.copy(object) && 1;
    },
    () =>
      p()
        .on('a', (...args) => note(args.slice(1), Object.keys(args[0]).sort()))
        .triggerHandler('a', [1, [2]])
        .triggerHandler('a', 0)
        .triggerHandler({ type: 'a', b: 1 }, 'x'),
    () =>
      p()
        .one('a b', () => note('once'))
        .triggerHandler('b')
        .triggerHandler('a'),
    () => {
      const f = () => note('twice');
      return p().on('a', f).on('a', f).off('a', f).triggerHandler('a').off('b').off();
    },
    () =>
      p()
        .on('a.ns', () => note('namespace'))
        .triggerHandler('a')
        .triggerHandler('a.ns'),
    () => fire(p().on('click', () => false)[0], 'click'),
    () => fire(p().on('mouseenter', (event) => note(event.type))[0], 'mouseover'),
    () => fire(p().on('mouseenter', (event) => note(event.type))[0], 'mouseenter'),
    () =>
      p()
        .on('mouseenter', (event) => note(event.type))
        .triggerHandler('mouseenter'),
    () => fire(p().on('$destroy', () => note('native'))[0], '$destroy'),
    () => {
      const all = p();
      all.find('*').on('$destroy', function () {
        note(this, this.parentNode === all[0]);
      });
      return all.on('$destroy', () => note('outer')).remove();
    },
    () => {
      const all = p().on('a', () => note('kept'));
      return all.detach().triggerHandler('a').empty().triggerHandler('a').remove().triggerHandler('a');
    },
    () => p().off('a', undefined),
    () => p().unbind(),
    () => p().on('a', undefined).length,
  );
});

same('$http builds requests and responses alike', ({ note, probe, start }) => {
  const { get, scope, requests } = start('', (module) =>
    module.config(($httpProvider) => {
      for (const name of 'ab')
        $httpProvider.interceptors.push(($q) => ({
          request: (config) => (note(name, 'request'), config),
          response: (reply) => (note(name, 'response'), reply),
          responseError: (reply) => (note(name, 'error'), $q.reject(reply)),
        }));
    }),
  );
  const http = get('$http');
  function exchange(send, reply = [200, '{"a":1}', 'A: 1\r\na: 2\r\nEmpty:\r\nDate: 1:2', 'OK', 'complete']) {
    probe(
      () =>
        void send().then(
          (response) => note(response, response.headers(), response.headers('none'), response.headers('empty')),
          (response) => note('failed', response),
        ),
    );
    scope.$digest();
    note(http.pendingRequests.length, requests);
    requests.pop()?.respond(...reply);
  }
  exchange(() => http.get('/a?b#c', { params: { d: new Date(0), e: [null, undefined, {}], f: '', g: false } }));
  exchange(() =>
    http.post('/a', { $$hashKey: 1, b: undefined }, { headers: { 'content-type': undefined, X: () => null, Y: 0 } }),
  );
  exchange(() => http.post('/a', 0), [204, '', '', '', 'complete']);
  exchange(() => http.put('/a', null), [200, '[not json]', '', 'OK', 'complete']);
  exchange(
    () => http.delete('/a', { data: { a: 1 } }),
    [500, ' "a" ', 'Content-Type: application/json', 'No', 'complete'],
  );
  exchange(
    () => http({ url: '/a', method: 'Patch', data: [1], transformRequest: null, transformResponse: null }),
    [-1, null, null, '', 'error'],
  );
  exchange(
    () => http({ url: '', params: 'text', timeout: 5, withCredentials: true, responseType: 'json' }),
    [200, { a: 1 }, '', 'OK', 'complete'],
  );
  exchange(() => http.get('/a', { params: [1, 2] }), [200, 'true', '', 'OK', 'complete']);
  exchange(() => http.get('/cached', { cache: true }));
  exchange(() => http.get('/cached', { cache: true }));
  note(get('$cacheFactory').get('$http').get('/cached'));
  http.defaults.headers.get = { 'If-Modified-Since': '0' };
  http.defaults.headers.common.Token = (config) => config.url;
  exchange(() => http.get('/a', null));
  exchange(() => http({ url: '/a' }));
  exchange(() => http.get(undefined));
});

same('small services treat odd arguments alike', ({ note, probe, start }) => {
  const { get, scope, flush } = start();
  const [q, location, interpolate, parse, timeout, sce, injector] =
    '$q $location $interpolate $parse $timeout $sce $injector'.split(' ').map((name) => get(name));
  const settled = (promise) => (promise.catch(angular.noop), scope.$digest(), promise.$$state.value);
  probe(
    () => [
      settled(q.all()),
      settled(q.all(null)),
      settled(q.all('ab')),
      settled(q.all(q.when(1))),
      settled(q.all({ 0: 1, length: 1 })),
    ],
    () => [new q(angular.noop) instanceof q, q.when() instanceof q, angular.toJson(q.when(1)), q.when === q.resolve],
    () =>
      q(() => {
        throw new Error('[a:b]');
      }),
    () => settled(angular.copy(q.when(1)).then((value) => value)),
    () => [
      location.path(null).url(),
      location.path(5).url(),
      location.path('').url(),
      location.hash(null).url(),
      location.hash(0).url(),
      location.url('?a').url(),
      location.url('#b').url(),
      location.url('').url(),
    ],
    () => location.url(null).url(),
    () =>
      location
        .url('a?b=1')
        .search('b', undefined)
        .search('c', [1, true, null])
        .search('d', {})
        .search('e', false)
        .url(),
    () => location.search(undefined),
    () => location.search(null),
    () => location.search({ a: [], b: '', c: new Date(0).getTime() }).url(),
    () => ((location.search().z = 1), location.path('/b').url()),
    () => location.url('http://other.test/a').url(),
    () => [location.port(), location.host(), location.protocol(), location.state()],
    () => [
      interpolate('')({}),
      interpolate('{{}}')({}),
      interpolate('{{a}')({}),
      interpolate('{{a}}}')({ a: 1 }),
      interpolate('{{{a: 1}.a}}')({}),
      interpolate("it's {{a}} {{'b'}}")(),
      interpolate('{{::a}}').expressions,
    ],
    () =>
      [
        [1],
        { a: 1 },
        new Date(0),
        NaN,
        noop,
        { toString: () => 'own' },
        Object.create(null),
        sce.trustAsHtml('<b>'),
        new Error('a'),
      ]
        .filter((a) => a !== noop)
        .map((a) => interpolate('{{a}}')({ a })),
    () => interpolate('{{f}}')({ f: () => 1 }),
    () => interpolate('a', true),
    () => interpolate('{{a}}', false, null, true)({ a: null }),
    () => interpolate('{{a}}')({ a: { toJSON() {} } }),
    () => [
      parse('')(),
      parse(' ').constant,
      parse('').literal,
      parse(undefined) === angular.noop,
      parse(5)(),
      parse({})(),
      parse(noop) === noop,
      parse('a;').assign,
      parse('a;b').constant,
      parse('1;2').constant,
      parse('-1').literal,
    ],
    () => [
      parse('a')(null),
      parse('length')('ab'),
      parse('length')(''),
      parse('a')(5),
      parse('a')({ a: 1 }, null),
      parse('this')(5),
      parse('a.b')({ a: '' }),
      parse('toString()')({}),
      parse('a.toFixed(1)')({ a: 0 }),
    ],
    () => parse('a()')({ a: 0 }),
    () => parse('a()')({ a: false }),
    () => parse('a.b()')({ a: { b: '' } }),
    () => parse('a.b = 1')({ a: 'text' }),
    () => parse('a.b = 1')({ a: 0 }),
    () => parse('a.b = 1')({ a: Object.freeze({}) }),
    () => parse('a = 1')(),
    () => parse('a.b.c = 1')({ a: { b: '' } }),
    () => parse('f(1,)')({}),
    () => parse('a | json | limitTo : 1 : 0')({ a: 12 }),
    () => parse('{a, b: 1,}')({ a: 1 }),
    () => parse('1.')(),
    () => parse('01')(),
    () => parse('a.0')({}),
    () => parse('a.true')({ a: { true: 1 } }),
    () => parse('a.constructor.name')({ a: {} }),
    () => parse('a; }')({ a: 1 }),
    () => parse('a)')({ a: 1 }),
    () => parse('a ]')({ a: 1 }),
    () => parse(';;a;;')({ a: 1 }),
    () => [
      timeout.cancel(),
      timeout.cancel(null),
      typeof timeout(undefined, 5).then,
      typeof timeout(
        function (...args) {
          note(args);
        },
        0,
        true,
        1,
        2,
      ).then,
      flush(),
    ],
    () => [
      angular.equals(sce.trustAsHtml('a'), sce.trustAsHtml('b')),
      angular.toJson(sce.trustAsHtml('a')),
      sce.getTrustedHtml(angular.copy(sce.trustAsHtml('a'))),
      sce.valueOf(5),
      sce.trustAsHtml('a') + '',
    ],
    () => sce.trustAsHtml(sce.trustAsHtml('a')),
    () => sce.getTrustedUrl(5),
    () => sce.getTrustedHtml(0),
    () => sce.getTrustedUrl('sms:1'),
    () => [
      injector.has('$q'),
      injector.has('$qProvider'),
      injector.has('toString'),
      injector.has(undefined),
      injector.annotate(function (_a_, /* b */ _c) {}),
      injector.annotate((a) => a),
    ],
    () =>
      injector.instantiate(function () {
        return { a: 1 };
      }),
    () => injector.invoke(['$q', 'a', (_q, a) => a], null, { a: undefined }),
    () => injector.get(['$q']) === q,
    () =>
      injector.invoke(
        function (a) {
          return a;
        },
        null,
        Object.create({ a: 1 }),
      ),
    () => get('$controller')(() => ({ a: 1 }), {}),
    () => get('$filter')('json')(undefined),
    () => get('$filter')('json')({ a: 1 }, 0),
    () => get('$filter')('lowercase')(5),
    () => {
      const cache = get('$cacheFactory')('a', { capacity: 1, b: 2 });
      return [
        cache.put(1, null),
        cache.get('1'),
        cache.put('b', 1),
        cache.get(1),
        cache.info().size,
        cache.get('toString'),
      ];
    },
  );
  function noop() {}
});
