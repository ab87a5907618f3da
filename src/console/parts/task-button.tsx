import type { ComponentChildren } from 'preact';
import { useTask } from '../api/use-task.js';

/** A button that calls the service, and shows what went wrong beside itself. */
export function TaskButton(props: {
  work: () => Promise<unknown>;
  /** A question to ask first. */
  confirm?: string;
  primary?: boolean;
  children: ComponentChildren;
}) {
  const { busy, error, run } = useTask();
  const start = () => {
    if (props.confirm === undefined || confirm(props.confirm)) run(props.work);
  };
  return (
    <>
      <button
        type="button"
        class={props.confirm ? 'small danger' : `small ${props.primary ? 'primary' : ''}`}
        aria-disabled={busy}
        onClick={start}
      >
        {props.children}
      </button>
      {error && (
        <small class="error" role="alert">
          {error}
        </small>
      )}
    </>
  );
}
