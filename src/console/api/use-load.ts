import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../../core/errors.js';

const REFRESH_MS = 2000;

export interface Loading<Data> {
  data?: Data;
  error?: string;
  reload: () => void;
}

/** Loads again when `key` changes, and two seconds after an error. */
export function useLoad<Data>(key: string, load: () => Promise<Data>): Loading<Data> {
  return useLoading(key, load, false);
}

/** Loads again when `key` changes, and every two seconds. */
export function useLiveLoad<Data>(key: string, load: () => Promise<Data>): Loading<Data> {
  return useLoading(key, load, true);
}

function useLoading<Data>(key: string, load: () => Promise<Data>, isLive: boolean): Loading<Data> {
  const [state, setState] = useState<{ key?: string; data?: Data; error?: string }>({});
  const [turn, setTurn] = useState(0);
  const reload = () => setTurn((last) => last + 1);
  useEffect(() => {
    let isCurrent = true;
    let timer: number | undefined;
    const later = () => {
      timer = setTimeout(() => (document.hidden ? later() : reload()), REFRESH_MS);
    };
    load().then(
      (data) => {
        if (!isCurrent) return;
        setState({ key, data });
        if (isLive) later();
      },
      (error: unknown) => {
        if (!isCurrent) return;
        setState((last) => ({ ...(last.key === key && last), key, error: messageOf(error) }));
        later();
      },
    );
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [key, turn]);
  return { ...(state.key === key && state), reload };
}
