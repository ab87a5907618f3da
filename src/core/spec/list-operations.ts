export interface OpenApiDocument {
  paths: object;
  components?: object;
}

/** An operation, with the JSON Schemas of its parts. */
export interface Operation {
  id: string;
  method: string;
  /** As in the spec: `/players/{id}`. */
  path: string;
  query: object;
  body?: object;
  /** By status, range (`4XX`) or `default`. For a reply that is not JSON, anything goes. */
  replies: Record<string, object>;
}

interface WithContent {
  content?: Record<string, { schema?: object } | undefined>;
}

interface Parameter {
  name: string;
  in: string;
  required?: boolean;
  schema: object;
}

interface OperationObject {
  operationId: string;
  parameters?: Parameter[];
  requestBody?: WithContent;
  responses: Record<string, WithContent>;
}

const METHODS = ['get', 'post', 'put', 'patch', 'delete'] as const;
type PathItem = { [Method in (typeof METHODS)[number]]?: OperationObject } & {
  parameters?: Parameter[];
};

export function listOperations(document: OpenApiDocument): Map<string, Operation> {
  const resolve = <Node extends object>(node: Node): Node => {
    if (!('$ref' in node)) return node;
    const names = String(node.$ref).split('/').slice(1);
    return names.reduce<object>((at, name) => Reflect.get(at, name) as object, document) as Node;
  };

  const operations = new Map<string, Operation>();
  for (const [path, item] of Object.entries(document.paths as Record<string, PathItem>)) {
    for (const method of METHODS) {
      const operation = item[method];
      if (!operation) continue;
      const { operationId: id, requestBody, responses } = operation;
      const query = [...(item.parameters ?? []), ...(operation.parameters ?? [])]
        .map(resolve)
        .filter((parameter) => parameter.in === 'query');
      const replies = Object.entries(responses).map(
        ([status, reply]) =>
          [status, resolve(reply).content?.['application/json']?.schema ?? {}] as const,
      );
      operations.set(id, {
        id,
        method: method.toUpperCase(),
        path,
        query: {
          type: 'object',
          required: query.filter(({ required }) => required).map(({ name }) => name),
          properties: Object.fromEntries(query.map(({ name, schema }) => [name, schema])),
        },
        body: requestBody && Object.values(resolve(requestBody).content ?? {})[0]?.schema,
        replies: Object.fromEntries(replies),
      });
    }
  }
  return operations;
}
