import { same } from '../../support/twins.ts';

same('bindings of each kind start, change and write back alike', ({ note, start }) => {
  for (const mode of ['@', '@?', '<', '<?', '=', '=?', '<*', '=*', '&', '&?']) {
    for (const attribute of [
      '',
      'a',
      'a="v"',
      'a=" v "',
      'a="{{v}}"',
      'a="::v"',
      'a="[v]"',
      'a="{b: 1}"',
      'ng-attr-a="{{v}}"',
    ]) {
      if (attribute.includes('{{') && mode[0] !== '@') continue;
      let inner;
      const log = (...values) => note(`${mode} ${attribute}`, ...values);
      const { scope, set } = start(`<box ${attribute}></box>`, (module) =>
        module.component('box', {
          bindings: { a: mode },
          controller: function ($attrs) {
            // oxlint-disable-next-line no-this-alias -- the scenario writes to the controller later
            inner = this;
            this.a = 'preset';
            this.$onInit = () => log(this.a, 'a' in $attrs);
            this.$onChanges = ({ a }) => log(a?.currentValue, a?.isFirstChange() || a?.previousValue);
          },
        }),
      );
      set({ v: 1 });
      set({ v: [2] });
      scope.$apply('v.push(3)');
      log(inner.a);
      scope.$apply(() => (inner.a = 'inner'));
      log(inner.a, scope.v);
    }
  }
});
