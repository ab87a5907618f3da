import type { ComponentChildren } from 'preact';
import type { Loading } from '../api/use-load.js';

export function Problem({ text }: { text: string | undefined }) {
  return text === undefined ? null : (
    <p class="notice bad" role="alert">
      {text}
    </p>
  );
}

export function Waiting() {
  return (
    <p class="empty muted" role="status">
      Loading…
    </p>
  );
}

export function Empty({ title, children }: { title: string; children: ComponentChildren }) {
  return (
    <div class="empty">
      <strong>{title}</strong>
      <div class="muted">{children}</div>
    </div>
  );
}

/** What was last loaded stays in view under an error, so that nothing typed is lost. */
export function Loaded<Data>(props: {
  from: Loading<Data>;
  children: (data: Data) => ComponentChildren;
}) {
  const { data, error } = props.from;
  return (
    <>
      <Problem text={error} />
      {data === undefined ? error === undefined && <Waiting /> : props.children(data)}
    </>
  );
}
