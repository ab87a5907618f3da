import type { ComponentChildren } from 'preact';

interface Props {
  title: string;
  /** Shown opposite the title. */
  tools?: ComponentChildren;
  /** The content reaches the edges, as a table does. */
  flush?: boolean;
  children: ComponentChildren;
}

export function Card({ title, tools, flush, children }: Props) {
  return (
    <section class="card" aria-label={title}>
      <header>
        <h2>{title}</h2>
        <div class="buttons">{tools}</div>
      </header>
      {flush ? children : <div class="padded stack">{children}</div>}
    </section>
  );
}
