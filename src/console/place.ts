import { useEffect, useState } from 'preact/hooks';

/** Where the console is: `#/<sandbox>/<page>?<query>`, so that any view can be bookmarked. */
export interface Place {
  sandbox: string;
  page: string;
  query: Record<string, string | undefined>;
}

export function hrefOf({ sandbox, page, query }: Place): string {
  const search = new URLSearchParams();
  for (const [name, value] of Object.entries(query)) if (value) search.set(name, value);
  return `#/${sandbox}/${page}${search.size > 0 ? '?' : ''}${search.toString()}`;
}

function currentPlace(): Place {
  const [, sandbox, page, search] = /^#\/([\w-]+)\/?(\w*)\??(.*)/.exec(location.hash) ?? [];
  const query = Object.fromEntries(new URLSearchParams(search));
  return { sandbox: sandbox ?? 'default', page: page || 'timeline', query };
}

export function usePlace(): Place {
  const [place, setPlace] = useState(currentPlace);
  useEffect(() => {
    const update = () => setPlace(currentPlace());
    addEventListener('hashchange', update);
    update();
    return () => removeEventListener('hashchange', update);
  }, []);
  return place;
}
