import { Markup, markup, type Content } from './markup.js';
import { styles } from './styles.js';

export type Tone = 'good' | 'warn' | 'bad' | 'quiet';

interface Page {
  /** The kind of report, such as "Run report". */
  kind: string;
  verdict: string;
  tone: Tone;
  /** The line under the verdict. */
  facts: string[];
  body: Content;
  /** CSS of this page's own. The shell's colours are variables: `--good`, `--line` and so on. */
  styles?: string;
}

/** A whole document, which loads nothing and runs no script. */
export function page({ kind, verdict, tone, facts, body, styles: own = '' }: Page): string {
  return markup`<!doctype html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
    <title>wagersim: ${verdict}</title>
    <style>${new Markup(styles + own)}</style>
    </head>
    <body>
    <header class="${tone}">
      <p class="kind"><b>wagersim</b> ${kind}</p>
      <h1>${verdict}</h1>
      <p class="muted">${facts.filter(Boolean).join(' · ')}</p>
    </header>
    <main>${body}</main>
    </body>
    </html>
  `.text;
}

/** An ISO time to the minute, for the facts. */
export function utcText(isoTime: string): string {
  return `${isoTime.slice(0, 16).replace('T', ' ')} UTC`;
}

export function warnings(texts: string[]): Markup[] {
  return texts.map((text) => markup`<p class="notice warn">${text}</p>`);
}

export function section(id: string, heading: string, content: Content): Markup {
  return markup`<section id="${id}"><h2>${heading}</h2>${content}</section>`;
}

export function badge(tone: Tone, label: string): Markup {
  return markup`<span class="badge ${tone}">${label}</span>`;
}

/** A row of headline figures. */
export function tiles(figures: { label: string; value: string | number; tone?: Tone }[]): Markup {
  const each = figures.map(
    ({ label, value, tone }) =>
      markup`<div class="${tone}"><dt>${label}</dt><dd>${value}</dd></div>`,
  );
  return markup`<dl class="tiles">${each}</dl>`;
}
