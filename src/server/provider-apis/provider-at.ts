import type { Provider } from '../../core/provider/provider.js';
import { segmentsOf } from '../missing-route.js';

/** The provider with whose paths the URL shares the most, unless another shares as much. */
export function providerAt(providers: readonly Provider[], url: string): Provider | undefined {
  const given = segmentsOf(url);
  const sharedWith = (path: string) => {
    const segments = segmentsOf(path);
    const first = segments.findIndex((segment, index) => segment !== given[index]);
    return first < 0 ? segments.length : first;
  };
  const shares = providers.map(({ api: { basePath, tokenPath = basePath } }) =>
    Math.max(sharedWith(basePath), sharedWith(tokenPath)),
  );
  const most = Math.max(...shares);
  const [provider, rival] = providers.filter((_, index) => shares[index] === most);
  return most > 0 && !rival ? provider : undefined;
}
