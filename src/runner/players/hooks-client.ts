import { absenceAdvice, absenceOf, isGatewayPage, type Absence } from '../../core/http/absence.js';
import type { Exchange } from '../../core/http/exchange.js';
import type { HttpClient } from '../../core/http/http-client.js';
import { parseJsonAsText } from '../../core/http/parse-json-as-text.js';
import { parseAmount } from '../../core/money/amount.js';
import type { Balances } from '../../core/money/balances.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import type { SandboxSettings } from '../../core/sandbox/settings.js';
import { Spec } from '../../core/spec/spec.js';
import document from '../../generated/hooks.json' with { type: 'json' };
import type { components } from '../../generated/hooks.js';

type Schemas = components['schemas'];

const spec = new Spec('hooks', document);
const TIMEOUT_MS = 10_000;
const ABSENT = [404, 501];
const LONGEST_QUOTE = 300;

const STATUS_ADVICE: Partial<Record<number, string>> = {
  401: 'Is `hooks.token` the one that the wallet expects?',
  403: 'Is `hooks.token` the one that the wallet expects?',
  404: 'Is `hooks.url` right?',
  405: 'Is `hooks.url` right?',
};

export class HookFailure extends Error {
  constructor(
    message: string,
    /** Where the hook gave no reply to judge: its path, and what to do about it. */
    readonly unserved?: { path: string; advice: string; silent: boolean; absence?: Absence },
    /** The exchange, if the hook worked and said no. */
    readonly refusal?: Exchange,
  ) {
    super(message);
  }
}

/** The wallet's test hooks. They are not what is under test, so numbers pass for strings. */
export class HooksClient {
  private constructor(
    private readonly http: HttpClient,
    private readonly settings: NonNullable<SandboxSettings['hooks']>,
  ) {}

  /** Gives `undefined` if the sandbox has no hooks. */
  static of({ host, settings }: Sandbox): HooksClient | undefined {
    return settings.hooks && new HooksClient(host.http, settings.hooks);
  }

  /** Gives `undefined` if the wallet does not offer the currency. */
  createPlayer(player: Schemas['NewPlayer']): Promise<Schemas['Player'] | undefined> {
    return this.call('POST', '/players', { body: player, reply: 'Player', declined: [422] });
  }

  async balances(id: string): Promise<Balances> {
    const path = playerPath(id);
    const reply = await this.call('GET', path, { reply: 'Balances' });
    const [cash, bonus] = [parseAmount(reply?.cash ?? ''), parseAmount(reply?.bonus ?? '')];
    if (cash !== undefined && bonus !== undefined) return { cash, bonus };
    throw new HookFailure(`The hook GET ${path} gave an amount with too many digits.`);
  }

  /** For a player whose currency, and so whose decimals, we do not know. */
  async balancesAsWritten(id: string): Promise<Schemas['Balances']> {
    const reply = await this.call('GET', playerPath(id), { reply: 'Balances' });
    return { cash: reply?.cash ?? '', bonus: reply?.bonus ?? '' };
  }

  async launch(id: string, provider: string, gameUuid: string): Promise<string | undefined> {
    const options = { body: { provider, gameUuid }, reply: 'Session', declined: ABSENT } as const;
    return (await this.call('POST', `${playerPath(id)}/launch`, options))?.sessionId;
  }

  /** Says whether the wallet has the hook. */
  async act(id: string, hook: string, body?: object): Promise<boolean> {
    return (
      (await this.call('POST', `${playerPath(id)}/${hook}`, { body, declined: ABSENT })) !==
      undefined
    );
  }

  private async call<Name extends keyof Schemas>(
    method: string,
    path: string,
    { body, reply, declined = [] }: { body?: object; reply?: Name; declined?: readonly number[] },
  ): Promise<Schemas[Name] | undefined> {
    const { url, token } = this.settings;
    const headers = {
      ...(token !== undefined && { Authorization: `Bearer ${token}` }),
      ...(body && { 'Content-Type': 'application/json' }),
    };
    const request = {
      method,
      url: url.replace(/\/$/, '') + path,
      headers,
      body: body ? JSON.stringify(body) : '',
    };
    const exchange = await this.http.send(request, TIMEOUT_MS);
    const { response, failure } = exchange;
    const hook = `The hook ${method} ${request.url}`;
    if (failure || !response) {
      const absence = absenceOf({ failure: failure?.message }) ?? 'no-answer';
      const unserved = { path, absence, advice: absenceAdvice[absence], silent: !response };
      throw new HookFailure(`${hook} got no usable reply: ${failure?.message ?? ''}.`, unserved);
    }
    if (declined.includes(response.status)) return undefined;
    if (response.status < 200 || response.status > 299) {
      const { status, body: text } = response;
      const quote = text.length > LONGEST_QUOTE || text.startsWith('<') ? '' : ` ${text}`;
      const silent = isGatewayPage(response);
      const advice = silent
        ? absenceAdvice['no-answer']
        : (STATUS_ADVICE[status] ?? "The wallet's log should say why.");
      throw new HookFailure(
        `${hook} answered HTTP ${status}${quote.trimEnd()}.`,
        {
          path,
          advice,
          silent,
          absence: silent ? 'no-answer' : undefined,
        },
        !silent && isRefusal(status) ? exchange : undefined,
      );
    }
    const value = reply === undefined ? {} : parseJsonAsText(response.body);
    const violation = reply && spec.checkSchema(reply, value);
    if (violation) throw new HookFailure(`${hook} gave a reply in which ${violation.message}.`);
    return value as Schemas[Name];
  }
}

/** With 502, the wallet passes on a provider's refusal. */
function isRefusal(status: number): boolean {
  return status === 502 || (status >= 400 && status < 500 && ![401, 404, 405].includes(status));
}

function playerPath(id: string): string {
  return `/players/${encodeURIComponent(id)}`;
}
