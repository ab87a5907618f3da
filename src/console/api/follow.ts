import { messageOf } from '../../core/errors.js';

const RECONNECT_MS = 1500;

interface Follower {
  /** Opens the stream, and is called anew after every break. */
  connect(signal: AbortSignal): Promise<Response>;
  onEvent(event: string, data: unknown): void;
  /** With no problem, the stream is open. */
  onState(problem?: string): void;
}

/**
 * Follows server-sent events until an `end` event, or until what it gives is called. `EventSource`
 * cannot send a token. A hidden tab lets go, as a browser has few connections for one host.
 */
export function follow(follower: Follower): () => void {
  let attempt = new AbortController();
  let timer: number | undefined;
  const pause = () => {
    attempt.abort();
    clearTimeout(timer);
  };
  const stop = () => {
    pause();
    document.removeEventListener('visibilitychange', restart);
  };

  async function listen(signal: AbortSignal) {
    const response = await follower.connect(signal);
    follower.onState();
    const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
    let rest = '';
    for (let read = await reader?.read(); read?.done === false; read = await reader?.read()) {
      const blocks = (rest + read.value).split('\n\n');
      rest = blocks.pop() ?? '';
      for (const block of blocks) {
        const [, event, data = ''] = /event: (\w+)\ndata: (.*)$/s.exec(block) ?? [];
        if (event !== undefined && !signal.aborted) follower.onEvent(event, JSON.parse(data));
        if (event === 'end') stop();
      }
    }
    return 'The stream has ended.';
  }

  function restart() {
    pause();
    if (document.hidden) return;
    const { signal } = (attempt = new AbortController());
    void listen(signal)
      .catch(messageOf)
      .then((problem) => {
        if (signal.aborted) return;
        follower.onState(problem);
        timer = setTimeout(restart, RECONNECT_MS);
      });
  }

  document.addEventListener('visibilitychange', restart);
  restart();
  return stop;
}
