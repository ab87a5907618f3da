import { mergedSpec } from '../../contracts/prism/merged-spec.js';

/** The operations of an OpenAPI document, with their references followed. */
export function operationsOf(document) {
  const resolve = (node) =>
    node?.$ref
      ? node.$ref
          .split('/')
          .slice(1)
          .reduce((at, name) => at[name], document)
      : node;
  const listed = Object.keys(document.paths).flatMap((path) =>
    Object.keys(document.paths[path])
      .filter((method) => document.paths[path][method].responses)
      .map((method) => ({ path, method, item: document.paths[path] })),
  );
  return listed.map(({ path, method, item }) => {
    const { operationId, parameters = [], requestBody, responses } = item[method];
    const successes = Object.keys(responses).filter((status) => status.startsWith('2'));
    return {
      id: operationId as string,
      method: method.toUpperCase(),
      path,
      route: new RegExp(`^${path.replace(/\{\w+\}/g, '[^/]+')}$`),
      parameters: [...(item.parameters ?? []), ...parameters].map(resolve),
      body: resolve(requestBody)?.content,
      replies: successes.map((status) => resolve(responses[status]).content),
    };
  });
}

export const operations = operationsOf(mergedSpec());

/** The request that a spec gives as an operation's example. */
export function exampleOf({ method, path, parameters, body }) {
  const given = (place) =>
    Object.fromEntries(
      parameters
        .filter((one) => one.in === place && one.example !== undefined)
        .map(({ name, example }) => [name, String(example)]),
    );
  const json = body?.['application/json']?.example;
  const form = json ? undefined : body?.['application/x-www-form-urlencoded']?.example;
  const asText = (_name, value) => (typeof value === 'number' ? String(value) : value);
  return {
    method,
    path: path.replace(/\{(\w+)\}/g, (_match, name) => given('path')[name]),
    query: method === 'GET' ? given('query') : undefined,
    json,
    form: form && JSON.parse(JSON.stringify(form, asText)),
  };
}
