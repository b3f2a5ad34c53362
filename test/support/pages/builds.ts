import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

const ours = (name, extension = '.js') => `dist/${name}${extension}`;
// 1.8.3 has no extras, so a page that asks for them gets nothing.
const theirs = (name) => (name === 'angular-extras' ? null : `node_modules/${name}/${name}.min.js`);

/** Which file answers a page's request for `/dist/<name>.js`. */
const FILES = {
  readable: ours,
  minified: (name) => ours(name, '.min.js'),
  '1.8.3 companions': (name) => (name === 'angular' ? ours(name) : theirs(name)),
  '1.8.3': theirs,
};

/** Our two builds, and any others named. To try the same steps on AngularJS, set PAGE_BUILD=1.8.3. */
export const builds = (...others) =>
  process.env.PAGE_BUILD ? [process.env.PAGE_BUILD] : ['readable', 'minified', ...others];

/** Answers a page's requests for `dist/` with the files of `build`. */
export async function swapScripts(page, build) {
  if (!FILES[build]) throw new Error(`Unknown build '${build}'. Choose from: ${Object.keys(FILES).join('; ')}.`);
  const pattern = /\/dist\/(angular[a-z-]*)\.js$/;
  await page.route(
    ({ pathname }) => pathname.startsWith('/dist/') && pattern.test(pathname),
    (route) => {
      const file = FILES[build](pattern.exec(route.request().url())[1]);
      return route.fulfill({ contentType: 'text/javascript', ...(file ? { path: ROOT + file } : { body: '' }) });
    },
  );
}
