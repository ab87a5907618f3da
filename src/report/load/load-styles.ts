export const loadStyles = `
.p50 { --tone: #17408f } .p90 { --tone: #3f7be0 } .p99 { --tone: #8fb4f2 } .max { --tone: #d3dff3 }
.finishing { --tone: color-mix(in srgb, var(--muted) 14%, var(--card)) }
.main { --tone: var(--link) } .tail { --tone: #c2610c }
@media (prefers-color-scheme: dark) {
  .p50 { --tone: #c4daff } .p90 { --tone: #6fa0f5 } .p99 { --tone: #3d66ad } .max { --tone: #2b3c5c }
  .tail { --tone: #f5a25d }
}
.tiles dd { white-space: nowrap }
.limits { display: grid; grid-template-columns: max-content 1fr; gap: .4rem .75rem }
.pair { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(24rem, 100%), 1fr)); gap: .75rem }
.chart { margin: 0; padding: .8rem 1rem }
.chart + .card { margin-top: .75rem } .pair > .card { margin-top: 0 }
figcaption { display: flex; flex-wrap: wrap; justify-content: space-between; gap: .2rem 1rem; margin-bottom: .75rem }
.legend { display: flex; flex-wrap: wrap; align-items: center; gap: 0 .9rem; color: var(--muted); font-size: .82rem }
.legend i { display: inline-block; width: 1rem; margin-right: .35rem; border-top: 2px solid var(--tone); vertical-align: middle }
.legend .dashed i { border-top-style: dashed }
.legend .block i { width: .75rem; border-top-width: .75rem; border-radius: 2px }
.legend .upright i { width: 2px; border-top-width: 1rem }
.plot { padding: .5rem .9rem 1.6rem 2.9rem }
svg { display: block; overflow: visible }
svg text { fill: var(--muted); font-size: 12px }
svg path { fill: none; stroke: var(--tone); stroke-width: 2; stroke-linecap: round; stroke-linejoin: round; vector-effect: non-scaling-stroke }
svg path.dashed { stroke-width: 1.5; stroke-dasharray: 4 5 }
svg rect { fill: var(--tone) }
.grid { stroke: var(--line) } .deadline { stroke: var(--bad); stroke-width: 2 }
.bars { display: grid; grid-template-columns: max-content 1fr; gap: 0 1rem; align-items: center; font-size: .9rem }
.wide { overflow-x: auto } .wide :is(th, td) { overflow-wrap: normal }
.wide td small { display: block; color: var(--muted) }
td.bad { color: var(--tone); font-weight: 600 }
.inside { padding: .75rem 1rem .1rem } .inside + .inside { border-top: 1px solid var(--line) }
.inside > pre { margin: -.5rem 0 1rem }
.id { font-size: .78rem; overflow-wrap: anywhere }
@media (max-width: 40rem) {
  .optional { display: none }
  .chart { padding: .7rem .75rem }
  .bars { grid-template-columns: 1fr } .bars span { margin-top: .3rem; line-height: 1.2 }
  .wide { font-size: .85rem } .wide :is(th, td) { padding: .45rem .4rem }
  .wide :is(th, td):first-child { padding-left: .75rem }
  #actions td:first-child span { display: block }
  #audit tr { display: grid; grid-template-columns: 4.8rem auto 1fr; padding: .5rem .75rem }
  #audit tr:first-child, #audit td:empty { display: none }
  #audit tr:nth-child(n + 3) { border-top: 1px solid var(--line) }
  #audit td { padding: 0; border: 0; text-align: left; white-space: normal }
  #audit td:first-child { grid-row: span 2 } #audit td:nth-child(2) { grid-column: span 2 }
  #audit td:last-child { padding-left: .6rem }
  [data-label]::before { content: attr(data-label); display: block; color: var(--muted); font-size: .75rem; font-weight: 400 }
}
`;
