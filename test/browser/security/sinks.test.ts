import '@dist/angular-sanitize';
import { describe, expect, test } from 'vitest';
import { startApp, type } from '../../support/app.ts';
import { allowOnlyGoodHost, expectErrors, linkInert, startConfigured } from '../../support/security.ts';

const GOOD = 'https://good.test/a';
const BAD = 'https://bad.test/a';
const start = () => startConfigured('', ['$compileProvider'], allowOnlyGoodHost);

function startSanitizer() {
  const configure = (compileProvider, sanitizeProvider) => {
    allowOnlyGoodHost(compileProvider);
    sanitizeProvider.enableSvg(true).addValidElements(['source', 'video', 'set', 'iframe']);
    sanitizeProvider.addValidAttrs(['srcset', 'poster', 'attributename', 'srcdoc', 'ping']);
  };
  const options = { modules: ['ngSanitize'] };
  return startConfigured('', ['$compileProvider', '$sanitizeProvider'], configure, options).get('$sanitize');
}

/** Rows of `parent>tag attribute`. */
const rows = (list) => list.split(',').map((row) => row.trim().split(' '));

function markup(path, attributes) {
  const [tag, parent = 'div'] = path.split('>').reverse();
  return `<${parent}><${tag} id="it" ${attributes}></${tag}></${parent}>`;
}

describe.each(['', 'ng-attr-'])('%sattribute="{{url}}"', (prefix) => {
  const bind = (app, path, name, url) =>
    linkInert(app, markup(path, `${prefix}${name}="{{url}}"`), { url }).getAttribute(name);

  function expectListChecked(path, name) {
    const app = start();
    expect([bind(app, path, name, GOOD), bind(app, path, name, BAD)]).toEqual([GOOD, `unsafe:${BAD}`]);
  }

  test.each(rows('img srcset, source srcset'))('CVE-2024-8373: checks %s[%s]', expectListChecked);
  test.each(rows('svg>image href, svg>image xlink:href'))('CVE-2025-0716: checks %s[%s]', expectListChecked);

  test.each(
    rows(`a href, area href, a ping, area ping, blockquote cite, q cite, ins cite, del cite, img src, audio src,
      video src, video poster, source src, track src, link imagesrcset, table background, svg>a href,
      svg>a xlink:href, svg>use href, svg>feImage href, svg>feImage xlink:href, math>mi href, math>mrow href`),
  )('checks %s[%s] against its list', expectListChecked);

  test.each(
    rows(`iframe src, embed src, script src, input src, object data, form action, base href, link href,
      svg>script href, svg>script xlink:href, svg>use xlink:href`),
  )('takes only a resource URL for %s[%s]', (path, name) => {
    const app = start();
    expect(bind(app, path, name, '/own')).toBe('/own');
    expect(bind(app, path, name, app.get('$sce').trustAsResourceUrl(BAD))).toBe(BAD);
    expect(bind(app, path, name, BAD)).not.toBe(BAD);
    expectErrors(app, '[$sce:insecurl]');
  });

  test('takes only trusted HTML for srcdoc', () => {
    const app = start();
    expect(bind(app, 'iframe', 'srcdoc', app.get('$sce').trustAsHtml('<b>a</b>'))).toBe('<b>a</b>');
    expect(bind(app, 'iframe', 'srcdoc', '<b>a</b>')).not.toBe('<b>a</b>');
    expectErrors(app, '[$sce:unsafe]');
  });

  test.each(rows('a onclick, button formaction, svg>set onbegin'))('refuses %s[%s]', (path, name) => {
    expect(() => bind(start(), path, name, 'go()')).toThrow('[$compile:nodomevents]');
  });

  test('checks each address of a ping', () => {
    expect(bind(start(), 'a', 'ping', `${GOOD} ${BAD}`)).toBe(`${GOOD} unsafe:${BAD}`);
  });
});

describe('ng-prop-*', () => {
  test.each(rows('a href, area href, img src, img srcset, source srcset, video poster, input src'))(
    'checks %s.%s against its list',
    (path, name) => {
      const bind = (url) => linkInert(start(), markup(path, `ng-prop-${name}="url"`), { url }).getAttribute(name);
      expect([bind(GOOD), bind(BAD)]).toEqual([GOOD, `unsafe:${BAD}`]);
    },
  );

  test.each(
    rows(`iframe src, iframe srcdoc, object data, form action, button form_action, link href, script src, script text,
      p inner_h_t_m_l, p outer_h_t_m_l, p style`),
  )('needs trust for %s.%s', (path, name) => {
    const app = start();
    const bind = (url) =>
      linkInert(app, `<main>${markup(path, `ng-prop-${name}="url"`).replace('id="it"', '')}</main>`, {
        url,
      }).innerHTML.replaceAll('\\', ''); // WebKit escapes the address in a style.
    const context = { srcdoc: 'html', inner_h_t_m_l: 'html', outer_h_t_m_l: 'html', style: 'css', text: 'js' }[name];
    const value = name === 'style' ? `--image: url(${BAD})` : BAD;
    expect(bind(app.get('$sce').trustAs(context ?? 'resourceUrl', value))).toContain(BAD);
    expect(app.takeErrors()).toEqual([]);
    expect(bind(value)).not.toContain(BAD);
    expectErrors(app, '[$sce:');
  });
});

describe('srcset', () => {
  const bind = (list) => linkInert(start(), '<img ng-srcset="{{list}}">', { list }).getAttribute('srcset');

  test.each(['xyz', '1.5x', '100w 50h', '(a, b)', ''])(
    'CVE-2024-8372: checks the candidate after the descriptor "%s"',
    (descriptor) => expect(bind(`${GOOD} ${descriptor},${BAD} 2x`)).toBe(`${GOOD} ${descriptor},unsafe:${BAD} 2x`),
  );

  test('a refused address that ends in a hidden comma does not turn its descriptor into a candidate', () => {
    const list = bind(`x:a,\u0001 ${BAD}`);
    expect(list).toMatch(/^unsafe:x:a/);
    expect(list).not.toContain(`, ${BAD}`);
  });

  test('is checked in $set, and where a lazy loader will find it', () => {
    const setup = (module) => module.directive('setter', () => (_, __, attrs) => attrs.$set('srcset', 'x:a 2x'));
    const app = startApp('', { setup });
    expect(linkInert(app, '<source setter>').srcset).toBe('unsafe:x:a 2x');
    expect(linkInert(app, '<img data-srcset="{{list}}">', { list: 'x:a 2x' }).dataset.srcset).toBe('unsafe:x:a 2x');
  });
});

describe('an SVG animation', () => {
  const bind = (tag, attributes, data) => linkInert(start(), markup(`svg>${tag}`, attributes), { url: BAD, ...data });

  test.each(rows('set to, animate to, animate from, animate by, animate values, animateTransform to'))(
    'of a link has %s[%s] checked',
    (tag, name) => {
      for (const target of [
        'attributeName="href"',
        'attributeName="xlink:href"',
        'ng-attr-attribute_name="{{name}}"',
      ]) {
        expect(bind(tag, `${target} ${name}="{{url}}"`, { name: 'href' }).getAttribute(name)).toBe(`unsafe:${BAD}`);
      }
    },
  );

  test('has each of its values checked while its target may still change', () => {
    const element = bind('animate', `attributeName="{{name}}" values="${GOOD};{{url}}"`, { name: 'fill' });
    expect(element.getAttribute('values')).toBe(`${GOOD};unsafe:${BAD}`);
  });

  test('of anything else keeps its values', () => {
    const element = bind('animate', 'attributeName="fill" values="red;{{color}}" to="{{color}}"', { color: 'blue' });
    expect([element.getAttribute('values'), element.getAttribute('to')]).toEqual(['red;blue', 'blue']);
  });
});

test('an attribute that moves to the root of a replacing template is checked as what it has become', () => {
  const setup = (module) => module.directive('myLink', () => ({ replace: true, template: '<a></a>' }));
  const app = startApp('<my-link href="{{url}}"></my-link><my-link ng-href="{{url}}"></my-link>', { setup });
  const hrefs = () => [...app.root.children].map((link) => link.getAttribute('href'));
  app.set({ url: '/a' });
  expect(hrefs()).toEqual(['/a', '/a']);
  app.set({ url: 'javascript:go()' });
  expect(hrefs()).toEqual(['unsafe:javascript:go()', 'unsafe:javascript:go()']);
});

test('a theme and an icon can still be joined from parts', () => {
  const app = startApp();
  expect(linkInert(app, '<link ng-href="themes/{{x}}.css">', { x: 'a' }).getAttribute('href')).toBe('themes/a.css');
  expect(linkInert(app, markup('svg>use', 'href="#{{x}}"'), { x: 'a' }).getAttribute('href')).toBe('#a');
});

describe('$sanitize', () => {
  function expectChecked(path, name) {
    const sanitize = startSanitizer();
    expect(sanitize(markup(path, `${name}="${GOOD}"`))).toContain(GOOD);
    expect(sanitize(markup(path, `${name}="${BAD}"`))).not.toContain(BAD);
  }

  test.each(rows('a href, area href, img src, source srcset, video poster, q cite'))('checks %s[%s]', expectChecked);

  test.each(['href', 'xlink:href'])('CVE-2025-2336: checks an SVG image[%s] as an image, not as a link', (name) => {
    const onlyImages = (compileProvider, sanitizeProvider) => {
      compileProvider.imgSrcSanitizationTrustedUrlList(/^https:\/\/good\.test\//);
      sanitizeProvider.enableSvg(true);
    };
    const app = startConfigured('', ['$compileProvider', '$sanitizeProvider'], onlyImages, { modules: ['ngSanitize'] });
    const sanitize = (url) => app.get('$sanitize')(`<svg><image ${name}="${url}"></image></svg>`);
    expect(sanitize(GOOD)).toContain(GOOD);
    expect(sanitize(BAD)).toBe('<svg><image></image></svg>');
  });

  test('keeps an allowed animation of something other than a link', () => {
    const html = '<svg><set attributeName="fill" to="red"></set></svg>';
    expect(startSanitizer()(html)).toBe(html);
  });

  test.each([
    `<img srcset="${GOOD} xyz,${BAD}">`,
    '<img srcset="https://good.test,https:good.test">',
    `<a ping="${GOOD} ${BAD}">`,
    `<svg><set attributeName="href" to="${BAD}">`,
    `<svg><set attributeName="href" values="${GOOD};${BAD}">`,
    '<iframe srcdoc="a">',
  ])('drops the last attribute of %s', (html) => {
    const result = startSanitizer()(html);
    expect(result).toContain(html.split(' ')[0]);
    expect(result).not.toMatch(/srcset|ping|to=|values|srcdoc/);
  });
});

describe('a pattern with a top-level alternative', () => {
  const startSce = (list, entries) => {
    const configure = (provider) => void (provider.trustedResourceUrlList(['**']), provider[list](entries));
    return startConfigured('', ['$sceDelegateProvider'], configure).get('$sce');
  };
  const EITHER = /https:\/\/a\.test\/a|https:\/\/b\.test\/b/g;

  test('CVE-2026-11998: must match a whole resource URL', () => {
    const sce = startSce('trustedResourceUrlList', [EITHER]);
    for (const url of ['https://a.test/a', 'https://b.test/b', 'https://b.test/b'])
      expect(sce.getTrustedResourceUrl(url)).toBe(url);
    for (const url of [`${BAD}?https://b.test/b`, 'https://a.test/another'])
      expect(() => sce.getTrustedResourceUrl(url)).toThrow('[$sce:insecurl]');
  });

  test('bans whole resource URLs', () => {
    const sce = startSce('bannedResourceUrlList', [EITHER]);
    expect(sce.getTrustedResourceUrl('https://a.test/another')).toBe('https://a.test/another');
    expect(() => sce.getTrustedResourceUrl('https://b.test/b')).toThrow('[$sce:insecurl]');
  });

  test.each([`ng-pattern="'cat|dog'"`, 'pattern="cat|dog"'])('must match the whole text in %s', (attribute) => {
    const app = startApp(`<input ng-model="pet" ${attribute}>`);
    const accepted = ['cat', 'cats', 'hotdog', 'dog'].filter((text) => (type(app.find('input'), text), app.scope.pet));
    expect(accepted).toEqual(['cat', 'dog']);
  });
});

test('an allowed address after a no-break space, which a browser reads as a relative one, is disarmed', () => {
  const setup = (module) => module.config(['$compileProvider', allowOnlyGoodHost]);
  const data = { url: '\u00a0https://good.test/../../../sign-out' };
  const { find } = startApp('<a ng-href="{{url}}"></a>', { setup, data });
  expect(find('a').protocol).toBe('unsafe:');
});
