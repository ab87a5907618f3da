import type { ComponentChildren } from 'preact';
import type { Schemas } from '../api/control.js';
import { countOf } from '../format.js';
import { useWorkspace } from '../workspace.js';
import { Badge, Status } from './badge.js';
import { Advice } from './finding.js';

/** What is wrong with the wallet, once for each cause. `footer` says where each was seen. */
export function ProblemList<Item extends Schemas['Problem']>(props: {
  problems: Item[];
  footer: (problem: Item) => ComponentChildren;
}) {
  const { titleOf } = useWorkspace();
  if (props.problems.length === 0) return null;
  return (
    <section class="stack" aria-label="Problems">
      <h2>{countOf(props.problems.length, 'problem')}</h2>
      {props.problems.map((problem, index) => {
        const { title, level, provider, money, rules, source, evidence, advice } = problem;
        return (
          <article key={index} class={`finding problem ${level === 'must' ? 'bad' : 'warn'}`}>
            <div class="spread">
              <h3>{title}</h3>
              <div class="inline">
                {money && <Badge tone="bad">{describeMoney(money)}</Badge>}
                <Badge tone="quiet">{titleOf(provider)}</Badge>
                <Status is={level} />
              </div>
            </div>
            <pre>{evidence.join('\n')}</pre>
            <Advice text={advice} />
            <div class="spread">
              <small class="muted">
                <code>{rules.join(', ')}</code> · {source}
              </small>
              <div class="buttons">{props.footer(problem)}</div>
            </div>
          </article>
        );
      })}
    </section>
  );
}

function describeMoney({ amount, currency }: Schemas['Money']): string {
  return `${amount.replace(/^-/, '')} ${currency} ${amount.startsWith('-') ? 'lost' : 'created'}`;
}
