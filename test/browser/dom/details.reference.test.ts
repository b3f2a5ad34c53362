import { same } from '../../support/twins.ts';

same('$destroy handlers find their element attached, and its ancestors with their data', ({ note, start }) => {
  const outer = angular.element(start('<div><p><b></b></p></div>').find('div')).data('owner', 'outer');
  outer.find('p').data('near', 'inner');
  for (const element of [outer.find('p'), outer.find('b')])
    element.on('$destroy', () =>
      note(element[0].isConnected, element.inheritedData('owner'), element.inheritedData('near')),
    );
  outer.remove();
});

same('triggerHandler takes native events, and those that stand for mouseenter and mouseleave', ({ note }) => {
  const element = angular.element('<p></p>');
  for (const type of ['keydown', 'mouseenter', 'mouseleave']) element.on(type, (event) => note(type, event.type));
  for (const event of [new KeyboardEvent('keydown'), { type: 'keydown' }, 'mouseover', 'mouseout', 'mouseenter'])
    element.triggerHandler(event);
});

same('text with an ampersand is inserted as text, and markup as markup', ({ note }) => {
  for (const content of ['?a=1&copy=2', 'a &amp; b', '<b>a &amp; b</b>', 'a < b'])
    for (const method of ['append', 'prepend']) {
      try {
        note(angular.element('<p></p>')[method](content).text());
      } catch (error) {
        note(error);
      }
    }
});
