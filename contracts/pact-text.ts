import type { HttpRequest } from '../src/core/http/exchange.js';
import type { Example, Interaction, Reply } from './contract.js';
import { Matcher, unfold } from './matchers.js';

/** The text of a pact file, in version 4 of the specification, which can match a class of status. */
export function pactText(consumer: string, provider: string, interactions: Interaction[]): string {
  const pact = {
    consumer: { name: consumer },
    provider: { name: provider },
    interactions: interactions.map(({ description, given = [], rule, request, reply }) => ({
      type: 'Synchronous/HTTP',
      description,
      providerStates: given.map(({ name, params }) => ({ name, params: params.parse({}) })),
      comments: rule && { rule },
      request: requestOf(request),
      response: responseOf(reply),
    })),
    metadata: { pactSpecification: { version: '4.0' } },
  };
  return `${JSON.stringify(pact, null, 2)}\n`;
}

/** An example as the verifier would send it, less its credentials. */
export function toRequest(example: Example): HttpRequest {
  const { method, path, query, form, json } = example;
  const type = contentTypeOf(example);
  return {
    method,
    url: query ? `${path}?${new URLSearchParams(query).toString()}` : path,
    headers: type ? { 'content-type': type } : {},
    body: form ?? (json ? JSON.stringify(json) : ''),
  };
}

function contentTypeOf({ form, json }: Pick<Example, 'form'> & { json?: unknown }) {
  if (form !== undefined) return 'application/x-www-form-urlencoded';
  return json === undefined ? undefined : 'application/json';
}

function bodyOf(contentType: string | undefined, content: unknown) {
  return contentType && { contentType, encoded: false, content };
}

function inLists(values: Record<string, unknown>) {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, [unfold(value).example]]),
  );
}

function requestOf(example: Example) {
  const { method, path, query, headers = {}, form, json } = example;
  const type = contentTypeOf(example);
  const rules = Object.entries(headers).flatMap(([name, value]) =>
    value instanceof Matcher ? [[name, value.rule] as const] : [],
  );
  return {
    method,
    path,
    query: query && inLists(query),
    headers: inLists({ ...(type && { 'Content-Type': type }), ...headers }),
    body: bodyOf(type, form ?? json),
    matchingRules: rules.length > 0 ? { header: Object.fromEntries(rules) } : undefined,
  };
}

function responseOf({ status, json }: Reply) {
  const { example, rules } = unfold(json);
  const matchingRules = {
    ...(status instanceof Matcher && { status: { $: status.rule } }),
    ...(Object.keys(rules).length > 0 && { body: rules }),
  };
  return {
    status: unfold(status).example,
    body: bodyOf(contentTypeOf({ json }), example),
    matchingRules: Object.keys(matchingRules).length > 0 ? matchingRules : undefined,
  };
}
