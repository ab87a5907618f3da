import { Ajv2020, type ErrorObject, type ValidateFunction } from 'ajv/dist/2020.js';
import formats from 'ajv-formats';
import { listOperations, type OpenApiDocument, type Operation } from './list-operations.js';

/** The first way in which a value breaks its schema. */
export interface Violation {
  /** Such as `events.0.amount`; empty for the value as a whole. */
  field: string;
  message: string;
}

/** An OpenAPI document, as the judge of requests and replies. Schemas compile on first use. */
export class Spec {
  readonly operations: ReadonlyMap<string, Operation>;
  private readonly exact = this.validators(false);
  private readonly coercing = this.validators(true);

  constructor(
    /** The file's name in `openapi/`, less its ending. */
    readonly name: string,
    private readonly document: OpenApiDocument,
  ) {
    this.operations = listOperations(document);
  }

  checkSchema(name: string, value: unknown): Violation | undefined {
    return this.exact(`components/schemas/${name}`, value);
  }

  checkBody(operationId: string, body: unknown): Violation | undefined {
    return this.exact(`operations/${operationId}/body`, body);
  }

  /** Checks a form's fields, which are all text, and converts them in place to the spec's types. */
  checkForm(operationId: string, fields: object): Violation | undefined {
    return this.coercing(`operations/${operationId}/body`, fields);
  }

  /** Checks a query's parameters, and converts them in place to the spec's types. */
  checkQuery(operationId: string, query: object): Violation | undefined {
    return this.coercing(`operations/${operationId}/query`, query);
  }

  checkReply(operationId: string, status: number, body: unknown): Violation | undefined {
    const { replies } = this.operation(operationId);
    const key = [`${status}`, `${Math.floor(status / 100)}XX`, 'default'].find((name) =>
      Object.hasOwn(replies, name),
    );
    if (key === undefined) return { field: '', message: `HTTP ${status} is not a listed reply` };
    return this.exact(`operations/${operationId}/replies/${key}`, body);
  }

  private operation(id: string): Operation {
    const operation = this.operations.get(id);
    if (!operation) throw new RangeError(`${this.name} has no operation ${id}`);
    return operation;
  }

  /** As one document, so that a schema which many operations share is compiled once. */
  private schemas(): object {
    const operations = [...this.operations].map(
      ([id, { body = {}, query, replies }]) => [id, { body, query, replies }] as const,
    );
    return { components: this.document.components, operations: Object.fromEntries(operations) };
  }

  private validators(coerceTypes: boolean) {
    const compiled = new Map<string, ValidateFunction>();
    let ajv: Ajv2020 | undefined;
    return (pointer: string, value: unknown) => {
      let validate = compiled.get(pointer);
      if (!validate) {
        ajv ??= createAjv(this.name, this.schemas(), coerceTypes);
        validate = ajv.getSchema(`${this.name}#/${pointer}`);
        if (!validate) throw new RangeError(`${this.name} has no schema at ${pointer}`);
        compiled.set(pointer, validate);
      }
      const [error] = validate(value) ? [] : (validate.errors ?? []);
      return error && toViolation(error);
    };
  }
}

function createAjv(name: string, schemas: object, coerceTypes: boolean): Ajv2020 {
  // The specs are linted elsewhere. Checking them here, or tidying the code, would slow the start.
  const ajv = new Ajv2020({
    strict: false,
    meta: false,
    validateSchema: false,
    code: { optimize: false },
    inlineRefs: false,
    coerceTypes,
  });
  formats.default(ajv).addSchema(schemas, name);
  return ajv;
}

function toViolation({ instancePath, params, message = 'is invalid' }: ErrorObject): Violation {
  const { missingProperty, additionalProperty, allowedValues } = params as {
    additionalProperty?: string;
    missingProperty?: string;
    allowedValues?: (string | number | null)[];
  };
  const field = [...instancePath.split('/'), missingProperty].filter(Boolean).join('.');
  let fault = missingProperty === undefined ? message : 'is required';
  if (additionalProperty !== undefined) fault = `has the unknown key ${additionalProperty}`;
  const choices = allowedValues?.filter((one) => one !== null);
  if (choices) fault = `must be one of ${choices.join(', ')}`;
  return { field, message: `${field || 'the body'} ${fault}` };
}
