// What each instance of a component must have for itself.
import { expect, it } from 'vitest';
import { startApp } from '../../support/app.ts';

it('$defaults is read once for each instance', () => {
  let reads = 0;
  class Tags {
    static get $defaults() {
      return { list: [++reads] };
    }
  }
  const app = startApp('<tag-list></tag-list><tag-list list="given"></tag-list>', {
    setup: (module) =>
      module.component('tagList', { bindings: { list: '<' }, controller: Tags, template: '{{$ctrl.list[0]}}' }),
  });
  expect(app.texts('tag-list')).toEqual(['1', '2']);
  app.set({ given: ['own'] });
  app.set({ given: undefined });
  expect([app.texts('tag-list'), reads]).toEqual([['1', '2'], 2]);
});

it('a custom element that fills itself does so once in each use of a template', () => {
  customElements.define(
    'self-filling',
    class extends HTMLElement {
      connectedCallback() {
        if (!this.isFilled) this.append('*');
        this.isFilled = true;
      }
    },
  );
  const app = startApp('<star-card></star-card><star-card></star-card><star-card></star-card>', {
    setup: (module) => module.component('starCard', { template: '<p><self-filling></self-filling></p>' }),
  });
  expect(app.texts('star-card')).toEqual(['*', '*', '*']);
});
