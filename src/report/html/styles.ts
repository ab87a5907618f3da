/** What every report page shares. A tone's class sets `--tone` and `--wash` for what is inside it. */
export const styles = `
:root {
  color-scheme: light dark;
  --page: #f6f7f9; --card: #fff; --ink: #1b2230; --muted: #596273; --line: #dfe3ea; --code: #f1f3f6;
  --link: #1f56c4; --good: #14703c; --warn: #8a5a00; --bad: #b8232d;
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, "DejaVu Sans Mono", monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #12151b; --card: #1a1f27; --ink: #e5e9f0; --muted: #9ca6b6; --line: #2f3744; --code: #232a35;
    --link: #8ab4ff; --good: #5fd08d; --warn: #ebbb55; --bad: #ff8c90;
  }
}
.good { --tone: var(--good) } .warn { --tone: var(--warn) }
.bad { --tone: var(--bad) } .quiet { --tone: var(--muted) }
.good, .warn, .bad, .quiet { --wash: color-mix(in srgb, var(--tone) 10%, var(--card)) }
* { box-sizing: border-box }
body {
  max-width: 68rem; margin: 0 auto; padding: 2rem 1.25rem 4rem; overflow-wrap: anywhere;
  background: var(--page); color: var(--ink); font: 15px/1.5 system-ui, sans-serif;
}
h1 { margin: .25rem 0; color: var(--tone); font-size: clamp(1.5rem, 4vw, 2.1rem); line-height: 1.2 }
h2 { margin: 2.5rem 0 .75rem; font-size: 1.25rem }
h3 { margin: 1.5rem 0 .5rem; font-size: 1rem }
p { margin: .35rem 0 }
a { color: var(--link); text-decoration: none } a:hover { text-decoration: underline }
code, pre { font: .82rem/1.5 var(--mono) }
pre { margin: .35rem 0; padding: .5rem .7rem; border-radius: 6px; background: var(--code); white-space: pre-wrap }
.kind, .muted { color: var(--muted) } .kind b { margin-right: .35rem; color: var(--ink) }
.card { border: 1px solid var(--line); border-radius: 10px; background: var(--card); overflow: hidden }
.notice { margin: .75rem 0; padding: .6rem .9rem; border-radius: 8px; background: var(--wash); color: var(--tone) }
.badge {
  display: inline-block; padding: .05rem .55rem; border-radius: 1rem; white-space: nowrap;
  background: var(--wash); color: var(--tone); font: 600 .76rem/1.6 system-ui, sans-serif;
}
.tiles { display: grid; grid-template-columns: repeat(auto-fit, minmax(8rem, 1fr)); gap: .75rem; margin: 1.5rem 0 }
.tiles div { padding: .7rem 1rem; border: 1px solid var(--line); border-radius: 10px; background: var(--card) }
.tiles dt { color: var(--muted); font-size: .85rem }
.tiles dd { margin: 0; color: var(--tone, inherit); font-size: 1.7rem; font-weight: 650; line-height: 1.25 }
h2 + p { margin: -.5rem 0 .75rem }
.finding { margin: .25rem 0 1rem; padding: .1rem 0 .1rem .9rem; border-left: 3px solid var(--tone) }
.finding .message { font-weight: 600 }
.problem { display: flex; flex-wrap: wrap; gap: .1rem .75rem; align-items: baseline; padding: .5rem 1rem }
.problem > b { flex: 1 1 18rem } .problem > .muted { font-size: .85rem }
.problem::after { content: "▸"; color: var(--muted) } [open] > .problem::after { content: "▾" }
.card > * + * { border-top: 1px solid var(--line) }
.inside { padding: .25rem 1rem 1rem; scroll-margin-top: 5rem }
#problems h2 { margin-top: 1.25rem }
nav { margin-top: .75rem } nav a { margin-right: 1.25rem }
.replay { user-select: all }
table { width: 100%; border-collapse: collapse }
th, td { padding: .5rem 1rem; text-align: left; vertical-align: top }
th { color: var(--muted); font-size: .8rem; font-weight: 600 }
td { border-top: 1px solid var(--line) }
.number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap }
summary { cursor: pointer }
:focus-visible { outline: 2px solid var(--link); outline-offset: -2px }
@media (max-width: 40rem) { body { padding: 1.25rem .75rem 3rem } th, td { padding: .5rem .6rem } }
`;
