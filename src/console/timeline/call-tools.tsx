import { useState } from 'preact/hooks';
import { curlCommand } from '../../core/http/curl-command.js';
import { control, type Schemas } from '../api/control.js';
import { Badge } from '../parts/badge.js';
import { CopyButton } from '../parts/copy-button.js';
import { TaskButton } from '../parts/task-button.js';
import { useWorkspace } from '../workspace.js';
import { CallEditor } from './call-editor.js';
import { replyOf, type Entry } from './entry.js';

/** What can be done with one call: send it again, as it was or edited, and pass it on. */
export function CallTools({ entry }: { entry: Entry }) {
  const { path, href, about } = useWorkspace();
  const [editing, setEditing] = useState(false);
  const [resent, setResent] = useState<Entry>();
  const { cursor, request, resendable } = entry;
  const linkTo = (call = 0) => href('timeline', { call: String(call) });

  const resend = async (body: Schemas['Edits']) => {
    const route = '/_sim/sandboxes/{sandbox}/journal/{cursor}/resend';
    setResent(await control('post', route, { path: { ...path, cursor: cursor ?? 0 }, body }));
  };
  const canResend = resendable && cursor !== undefined;
  // The journal has only the path of a call that came to the service.
  const url = request?.url.replace(/^(?=\/)/, () => new URL(about.publicUrl).origin);

  return (
    <>
      <div class="inline">
        {canResend && <TaskButton work={() => resend({})}>Resend</TaskButton>}
        {canResend && request && (
          <button class="small" aria-expanded={editing} onClick={() => setEditing(!editing)}>
            Edit and resend
          </button>
        )}
        {request && url !== undefined && (
          <CopyButton text={curlCommand({ ...request, url })} what="as curl" spelt />
        )}
        {cursor !== undefined && (
          <CopyButton text={new URL(linkTo(cursor), location.href).href} what="a link" spelt />
        )}
      </div>
      {editing && request && <CallEditor body={request.body} onSend={resend} />}
      {resent && (
        <p class="inline" role="status">
          Sent. <Badge tone={replyOf(resent).tone}>{replyOf(resent).text}</Badge>
          <a href={linkTo(resent.cursor)}>Open the new call</a>
        </p>
      )}
    </>
  );
}
