import { Fragment, type ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';

export interface Row {
  key: string;
  cells: ComponentChildren[];
  buttons?: ComponentChildren;
  /** The record behind the row, which a button shows. */
  raw?: unknown;
}

/** On a narrow screen each row becomes a list of its cells, under their headings. */
export function Table({ headings, rows }: { headings: string[]; rows: Row[] }) {
  const [open, setOpen] = useState<string>();
  return (
    <div class="table">
      <table>
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {rows.map(({ key, cells, buttons, raw }) => (
            <Fragment key={key}>
              <tr>
                {headings.map((heading, column) => (
                  <td key={heading} data-heading={heading}>
                    {cells[column]}
                  </td>
                ))}
                <td>
                  <div class="buttons">
                    {buttons}
                    {raw !== undefined && (
                      <button
                        class="small"
                        aria-expanded={open === key}
                        onClick={() => setOpen(open === key ? undefined : key)}
                      >
                        Raw
                      </button>
                    )}
                  </div>
                </td>
              </tr>
              {open === key && (
                <tr>
                  <td colSpan={headings.length + 1}>
                    <pre>{JSON.stringify(raw, null, 2)}</pre>
                  </td>
                </tr>
              )}
            </Fragment>
          ))}
        </tbody>
      </table>
    </div>
  );
}
