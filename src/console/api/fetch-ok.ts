/** The service has answered, and said no. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** Like `fetch`, but anything other than success is an error that a person can read. */
export async function fetchOk(url: string, init: RequestInit): Promise<Response> {
  const response = await fetch(url, init).catch(() => {
    throw new Error('The service cannot be reached. Is `wagersim serve` running?');
  });
  if (response.ok) return response;
  const { message } = (await response.json().catch(() => ({}))) as { message?: string };
  throw new Refusal(response.status, message ?? `The service answered HTTP ${response.status}.`);
}
