import type { ComponentChildren } from 'preact';
import type { Schemas } from '../api/control.js';
import { Status } from './badge.js';

export function Finding(props: { finding: Schemas['Finding']; children?: ComponentChildren }) {
  const { level, rule, message, detail, advice, source } = props.finding;
  return (
    <article class={`finding ${level === 'must' ? 'bad' : 'warn'}`}>
      <div class="inline">
        <Status is={level} />
        <code>{rule}</code>
        <small class="muted">{source}</small>
      </div>
      <strong>{message}</strong>
      {detail && <pre>{detail}</pre>}
      <Advice text={advice} />
      {props.children}
    </article>
  );
}

export function Advice({ text }: { text: string }) {
  return (
    <p class="muted">
      {text.split('`').map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part))}
    </p>
  );
}
