// The half of bench/sanitize.mjs that runs in the page, which has loaded 1.8.3 as `reference` and then Gradian.

const BLOCKS = [
  '<p class="lead">Some <b>bold</b> text with a <a href="https://a.test/notes?page=2" title="More">link</a>, ' +
    'an <em>aside</em> &amp; a few more words to read.<br>A second line, with a “quote” in it.</p>\n',
  '<h2 id="next">The next part</h2><ul><li>One</li><li>Two <code>x &lt; y</code></li><li>Three</li></ul>\n',
  '<div style="color: gray"><img src="/a.png" alt="A picture" width="80"><span>Its caption</span></div>\n',
  '<table><tr><th>Name</th><th>Count</th></tr><tr><td>Pears</td><td align="right">12</td></tr></table>\n',
];

function article(size) {
  let html = '';
  for (let index = 0; html.length < size * 0.95; index++) html += BLOCKS[index % BLOCKS.length];
  return html;
}

const numbered = (write, count) => Array.from({ length: count }, (_, index) => write(index)).join('');

/** Each is past a limit, and the last ones show it only at their end. */
const EXCESSIVE = {
  '1,000,000 characters of unclosed tags': () => '<x-y>a'.repeat(166_667),
  'Formatting that each paragraph repeats': () => `<p>${numbered((n) => `<b x${n}>`, 90)}${'<p>a'.repeat(100_000)}`,
  '20,000,000 characters': () => 'a'.repeat(20_000_000),
  'Too many attributes': () => `<b${numbered((n) => ` x${n}`, 400_000)}>`,
  'Too many tags': () => '<div>a</div>'.repeat(200_000),
  'Unclosed tags after 280,000 others': () => '<div>a</div>'.repeat(140_000) + '<div>'.repeat(15_000),
};

const [theirs, ours] = [window.reference, window.angular].map((library) =>
  library.injector(['ng', 'ngSanitize']).get('$sanitize'),
);

function time(work, repeats) {
  const start = performance.now();
  for (let count = 0; count < repeats; count++) work();
  return (performance.now() - start) / repeats;
}

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

/** The median milliseconds per call on 1.8.3 and on Gradian, which take turns. */
export function compare(size) {
  const html = article(size);
  if (ours(html) !== theirs(html)) throw new Error(`The results differ at ${size} characters.`);
  const repeats = Math.ceil(100_000 / size);
  const rounds = Array.from({ length: 21 }, () => [theirs, ours].map((run) => time(() => run(html), repeats)));
  return [0, 1].map((side) => median(rounds.map((round) => round[side])));
}

export const excessiveNames = Object.keys(EXCESSIVE);

/** Writes the input, and returns a function that has `$sanitize` refuse it. */
export function prepareRefusal(name) {
  const html = EXCESSIVE[name]();
  return () => {
    try {
      ours(html);
    } catch (error) {
      if (error.message.startsWith('[$sanitize:limit]')) return;
    }
    throw new Error(`${name}: not refused.`);
  };
}
