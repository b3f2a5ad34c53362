import { feature } from './support/compare.ts';

feature('booleanAttributes', '1.5', {
  relies: ({ start }) => {
    const box = angular.element(start('<input type="checkbox" disabled>').find('input'));
    box[0].checked = true;
    const read = box.attr('checked');
    box.attr({ checked: false, disabled: '' });
    return [read, box[0].checked, box[0].disabled];
  },
  gives: ['checked', false, false],
  indifferent: ({ start }) => {
    const app = start('<input type="checkbox" ng-checked="on" ng-disabled="on">');
    for (const on of [true, false]) app.set({ on });
    angular.element(app.find('input')).attr('title', '');
  },
});

feature('nullForNoSelection', '1.5', {
  relies: ({ start }) => angular.element(start('<select multiple></select>').find('select')).val(),
  gives: null,
  indifferent: ({ start }) => start('<select multiple ng-model="a" ng-options="n for n in [1]"></select>').choose(),
});

feature('looseStyleNames', '1.5', {
  relies: ({ start }) => start(`<p ng-style="{font_size: '5px'}"></p>`).find('p').style.fontSize,
  gives: '5px',
  indifferent: ({ start }) => start(`<p ng-style="{'font-size': '5px', '-webkit-hyphens': 'auto'}"></p>`).text(),
});

feature('removeDataUnbinds', '1.6', {
  relies: ({ start }) => {
    let clicks = 0;
    angular
      .element(start('<p></p>').find('p'))
      .on('click', () => clicks++)
      .removeData()
      .triggerHandler('click');
    return clicks;
  },
  gives: 0,
  indifferent: ({ start }) => void angular.element(start('<p ng-click="1"></p>').find('p')).removeData('key').remove(),
});
