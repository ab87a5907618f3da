export const runStyles = `
.row { display: grid; grid-template-columns: var(--status, 5.8rem) 1fr auto; gap: .1rem .75rem; align-items: baseline; padding: .55rem 1rem }
#rules .row { --status: 8rem }
.row > .badge { justify-self: start }
.row small { display: block; color: var(--muted); font-size: .82rem }
.row small a { margin-right: .75rem }
.group { margin: .75rem 0 }
.group > summary { padding: .65rem 1rem } .group > summary b { margin-right: .5rem }
summary:hover { background: var(--code) }
summary.row { list-style: none }
summary.row > :last-child { color: var(--muted); font-size: .82rem; white-space: nowrap }
summary.row > :last-child::after { content: "▸"; margin-left: .6rem }
[open] > summary.row > :last-child::after { content: "▾" }
.sequence { margin-top: .75rem; border: 1px solid var(--line); border-radius: 8px; font-size: .88rem; overflow: hidden }
.sequence > * + * { border-top: 1px solid var(--line) }
.exchange { display: grid; grid-template-columns: 4.5rem 1fr 7rem 15rem 8rem; gap: .75rem; padding: .35rem .75rem; align-items: baseline; list-style: none }
.exchange > :nth-child(3), .exchange > :last-child { text-align: right; font-variant-numeric: tabular-nums }
.exchange small { display: block; color: var(--muted) }
.exchange.head { color: var(--muted); font-size: .78rem; font-weight: 600 }
.exchange.bad, .exchange.warn { background: var(--wash) }
.exchange code { display: block; color: var(--tone) }
summary.exchange > :nth-child(2)::before { content: "▸"; float: right; color: var(--muted) }
.sequence > [open] > summary > :nth-child(2)::before { content: "▾" }
.exchange .took { margin-left: .4rem }
.wire { padding: 0 .75rem .4rem } .gap { margin: 0; padding: .35rem .75rem }
@media (max-width: 40rem) {
  .row { grid-template-columns: 1fr auto; padding: .55rem .75rem }
  .row > :nth-child(2) { grid-area: 2 / 1 / 3 / 3 }
  .inside { padding: .25rem .75rem .75rem }
  .exchange { grid-template-columns: 1fr 3.5rem 5.5rem 3.5rem; gap: .5rem; padding: .35rem .5rem }
  .exchange > :first-child, .exchange .took { display: none }
}
`;
