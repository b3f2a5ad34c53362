import { same } from '../../support/twins.ts';

same('jqLite treats odd arguments alike', ({ note, probe, throws, fire }) => {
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
    throws(() => p().addClass(5)),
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
    throws(() => p().contents().removeAttr('a')),
    throws(() => p().contents().css('color', 'red')),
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
    throws(() => p().append(5)),
    () => p().append([p()[0], p()[0]]),
    throws(() => p().append([p(), p()])),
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
