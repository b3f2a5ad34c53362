export const STYLES = `
:host { all: initial !important; }
:host > div, .frame {
  color-scheme: light dark;
  --surface: light-dark(#fff, #1b1f24);
  --raised: light-dark(#f4f6f8, #242a31);
  --line: light-dark(#dde2e7, #363e48);
  --text: light-dark(#1d242b, #e3e8ed);
  --quiet: light-dark(#5a6672, #9ba7b4);
  --accent: light-dark(#1b5fc1, #82b4ff);
  --wash: light-dark(#e4eefc, #243a58);
  --string: light-dark(#14713d, #86d6a2);
  --number: light-dark(#7a3fc0, #c9a7ff);
  --alarm: light-dark(#b42318, #ff9b91);
  --code: 12px ui-monospace, SFMono-Regular, Menlo, Consolas, monospace;
  font: 13px/1.4 system-ui, sans-serif;
  color: var(--text);
  direction: ltr;
}
* { box-sizing: border-box; scrollbar-width: thin; }
[hidden] { display: none !important; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
h2, p, ul, figure { margin: 0; padding: 0; }
h2 { font-size: inherit; font-weight: 600; }
.note, .status, .empty { color: var(--quiet); }
.empty { padding: 32px 16px; text-align: center; }
.empty:empty { padding: 0; }

button, input { font: inherit; color: inherit; }
button { padding: 0; border: 0; background: none; cursor: pointer; }
button:disabled { opacity: .5; cursor: default; }
.tools > * { height: 26px; padding: 0 10px; border: 1px solid var(--line); border-radius: 6px; background: var(--surface); white-space: nowrap; }
.tools input { width: 220px; min-width: 60px; }
.tools button:enabled:hover, .tools [aria-pressed=true], .close:hover { background: var(--wash); }
.tools [aria-pressed=true] { border-color: var(--accent); color: var(--accent); }
.record::before { content: ''; display: inline-block; width: 9px; height: 9px; margin-right: 6px; border-radius: 50%; background: var(--alarm); }
.record.on { border-color: var(--alarm); }
.record.on::before { border-radius: 1px; }

.frame { position: fixed; z-index: 2147483647; inset: auto 0 0; display: flex; flex-direction: column; max-height: 100%;
  border-top: 1px solid var(--line); background: var(--surface); box-shadow: 0 -4px 20px #0002; container-type: inline-size; }
.handle { position: absolute; inset: -4px 0 auto; height: 7px; cursor: ns-resize; touch-action: none; }
.handle:hover { background: var(--wash); }
.toolbar { display: flex; flex: none; align-items: center; gap: 12px; height: 38px; padding: 0 6px; border-bottom: 1px solid var(--line); background: var(--raised); }
.tools { display: flex; gap: 6px; min-width: 0; }
.status { flex: 1; min-width: 0; text-align: right; }
.close { flex: none; width: 26px; height: 26px; border-radius: 6px; font-size: 18px; line-height: 1; }
[role=tablist] { display: flex; align-self: stretch; }
[role=tab] { padding: 2px 10px 0; border-bottom: 2px solid transparent; color: var(--quiet); font-weight: 500; }
[role=tab][aria-selected=true] { border-color: var(--accent); color: var(--text); }
[role=tabpanel] { flex: 1; min-height: 0; }
.columns { display: grid; grid-template: minmax(0, 1fr) / minmax(0, 2fr) minmax(0, 3fr); }
.columns.results { grid-template-columns: minmax(0, 3fr) minmax(0, 2fr); height: 100%; }
.column { display: flex; flex-direction: column; overflow: auto; overscroll-behavior: contain; }
.column + .column { border-left: 1px solid var(--line); }
header { display: flex; align-items: baseline; gap: 10px; }
.details header { padding: 7px 12px; border-bottom: 1px solid var(--line); }
@container (width < 720px) {
  .columns, .columns.results { grid-template: repeat(2, minmax(0, 1fr)) / minmax(0, 1fr); }
  .column + .column { border-left: 0; border-top: 1px solid var(--line); }
}

.label, .value, .status, .caption, .link, td, code, header > *, [role=treeitem] .note { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
[role=tree] { flex: 1; padding: 4px 0; overflow: auto; overscroll-behavior: contain; }
[role=tree][aria-activedescendant]:focus-visible { outline: 0; }
[role=tree]:focus-visible [aria-selected=true] { outline: 2px solid var(--accent); outline-offset: -2px; }
[role=treeitem] { display: flex; align-items: center; height: 22px; padding: 0 12px 0 calc(4px + var(--level) * 14px); font: var(--code); cursor: default; }
[role=treeitem]:hover, tbody tr:hover { background: var(--raised); }
[role=treeitem].part[aria-selected=true] { background: var(--wash); }
[role=treeitem] .note { flex: none; max-width: 40%; margin-left: auto; padding-left: 12px; font: 12px system-ui, sans-serif; }
.twisty { display: grid; flex: none; place-content: center; width: 18px; height: 100%; }
[aria-expanded] > .twisty::before { content: ''; width: 5px; height: 5px; border: solid var(--quiet); border-width: 0 1.5px 1.5px 0; rotate: -45deg; }
[aria-expanded=true] > .twisty::before { rotate: 45deg; }
.label:has(+ .value) { flex: none; max-width: 50%; }
.label:has(+ .value)::after { content: ':'; color: var(--quiet); }
.value { margin-left: 1ch; color: var(--quiet); }
.section > .label { font: 600 12px system-ui, sans-serif; }
.range > .label { color: var(--quiet); }
.string > .value { color: var(--string); }
:is(.number, .bigint, .boolean) > .value { color: var(--number); }
.invalid > .value { color: var(--alarm); }
.getter > .value { color: var(--accent); cursor: pointer; }

figure { flex: none; padding: 10px 12px 6px; border-bottom: 1px solid var(--line); }
figcaption { display: flex; justify-content: space-between; gap: 12px; margin-top: 4px; font-size: 12px; white-space: nowrap; }
.plot { position: relative; height: 52px; border-bottom: 1px solid var(--line); outline-offset: 2px; }
.bar { position: absolute; bottom: 0; width: .5%; min-height: 2px; border-radius: 1px 1px 0 0; background: var(--accent); opacity: .55; forced-color-adjust: none; }
.bar.slow { background: var(--alarm); }
.bar.current { opacity: 1; }
table { width: 100%; border-spacing: 0; table-layout: fixed; font-size: 12px; }
th, td { height: 24px; padding: 0 12px; text-align: left; }
th { position: sticky; top: 0; border-bottom: 1px solid var(--line); background: var(--surface); color: var(--quiet); font-weight: 600; white-space: nowrap; }
th:nth-child(2):not(.number) { width: 22%; }
:is(th, td).number { width: 76px; padding-left: 0; text-align: right; font-variant-numeric: tabular-nums; }
th[aria-sort] { color: var(--text); }
[aria-sort=descending] button::after { content: ' ↓' / ''; }
[aria-sort=ascending] button::after { content: ' ↑' / ''; }
td:first-child, code, .link { font: var(--code); }
.link { display: block; max-width: 100%; color: var(--accent); line-height: 22px; text-align: left; }
.link:hover, .more:hover { text-decoration: underline; }
.more { padding: 6px 12px; color: var(--accent); font-size: 12px; }
.results h2 { padding: 10px 12px 4px; border-bottom: 1px solid var(--line); font-size: 12px; }
.findings { list-style: none; font-size: 12px; }
.findings li { padding: 5px 12px 7px; border-bottom: 1px solid var(--line); }
.findings header .note { flex: none; max-width: 50%; margin-left: auto; }

.sheet, .box { position: fixed; z-index: 2147483646; }
.sheet { inset: 0; cursor: crosshair; }
.box { outline: 1px solid #2f7cf6; background: #2f7cf626; pointer-events: none; }
.box span { position: absolute; bottom: 100%; left: -1px; padding: 2px 6px; border-radius: 3px 3px 0 0; background: #1b5fc1; color: #fff; font: var(--code); white-space: nowrap; }
.box span.inside { top: 0; bottom: auto; }
@media (forced-colors: active) {
  [role=treeitem][aria-selected=true] { outline: 1px solid Highlight; outline-offset: -1px; }
  [role=tab][aria-selected=false] { border-color: Canvas; }
  .box { background: none; }
}
@media print { :host { display: none !important; } }
`;
