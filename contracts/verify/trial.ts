import { messageOf, SkipScenario } from '../../src/core/errors.js';
import type { Exchange, HttpRequest, HttpResponse } from '../../src/core/http/exchange.js';
import { isObject, parseJson } from '../../src/core/http/parse-json.js';
import { Redactor } from '../../src/core/journal/redactor.js';
import type { Example, Setting } from '../contract.js';
import { toRequest } from '../pact-text.js';
import { Aliases } from './aliases.js';
import type { Case } from './read-pact.js';

export const REPLY_TIMEOUT_MS = 20_000;
const LONGEST_LINE = 300;

/** The side that is verified, as one interaction finds it. */
export interface Venue extends Pick<Setting, 'scope' | 'put' | 'player'> {
  /** Examples that stand for new values, whatever the states. */
  fresh?: [example: string, live: string][];
  close(): Promise<unknown>;
}

export interface Verdict extends Pick<Case, 'file' | 'description'> {
  /** `unverified` is an interaction whose states are unknown, or have bad parameters. */
  status: 'passed' | 'failed' | 'skipped' | 'unverified';
  /** Why it did not pass. They hold no secret. */
  reasons: string[];
}

/** The verification of one interaction. */
export class Trial {
  private venue: Venue | undefined;
  private setting: Setting | undefined;
  private exchange: Exchange | undefined;
  private stopped: unknown;

  constructor(private readonly subject: Case) {}

  /** Gives the states' parameters, for Pact's generators. */
  async setUp(open: (subject: Case) => Promise<Venue>): Promise<object> {
    const { states, values, skip, stateProblem } = this.subject;
    let doing = 'Getting a player';
    try {
      const obstacle = skip ?? stateProblem;
      if (obstacle !== undefined) throw new SkipScenario(obstacle);
      const { scope, put, player, fresh = [] } = (this.venue = await open(this.subject));
      const arrange = (example: Example) => this.arrange(example);
      const setting = { scope, put, player, arrange, aliases: new Aliases(), secrets: [] };
      for (const [example, live] of fresh) setting.aliases.setBothWays(example, live);
      this.setting = setting;
      // A pact may list wrong credentials first, and the other states need the right ones.
      const forged = [];
      for (const { state, params } of states) {
        doing = `Setting up "${state.name}"`;
        await state.setUp(params, this.setting);
        forged.push(this.setting.forged);
        this.setting.forged = false;
      }
      this.setting.forged = forged.includes(true);
    } catch (error) {
      this.stopped = error instanceof SkipScenario ? error : `${doing} failed. ${messageOf(error)}`;
    }
    return values;
  }

  /** The reply to Pact's request, in the pact's own examples; nothing if there is none. */
  async answer(request: HttpRequest): Promise<HttpResponse | undefined> {
    if (this.stopped !== undefined) return undefined;
    const url = (this.subject.basePath ?? '') + request.url;
    try {
      const response = await this.send({ ...request, url });
      return { ...response, body: this.setting?.aliases.toExamples(response.body) ?? '' };
    } catch (error) {
      this.stopped = messageOf(error);
      return undefined;
    }
  }

  async close(): Promise<void> {
    await this.venue?.close();
    this.venue = undefined;
  }

  verdict(mismatches: string[] | undefined, redactor: Redactor): Verdict {
    const own = new Redactor(this.setting?.secrets ?? []);
    const { file, description, contract, pending, skip, stateProblem } = this.subject;
    const conclude = (status: Verdict['status'], ...reasons: string[]) => ({
      file,
      description,
      status,
      reasons: reasons.map((reason) => own.text(redactor.text(reason)).slice(0, LONGEST_LINE)),
    });
    if (stateProblem !== undefined && skip === undefined) {
      return conclude(pending ? 'skipped' : 'unverified', stateProblem);
    }
    const { stopped, exchange } = this;
    if (stopped instanceof SkipScenario) return conclude('skipped', stopped.message);
    if (stopped !== undefined) return conclude('failed', messageOf(stopped));
    if (!exchange?.response) {
      return conclude('failed', ...(mismatches ?? ['Pact did not send it.']));
    }
    if (!mismatches) return conclude('passed');
    const excuse = pending ? 'It is pending, and does not hold yet.' : undefined;
    const reason = excuse ?? contract.excuse?.(exchange.response, this.setting?.forged);
    if (reason !== undefined) return conclude('skipped', reason);
    const { request, response } = exchange;
    return conclude(
      'failed',
      ...mismatches,
      `→ ${request.method} ${new URL(request.url).pathname}  ${request.body}`,
      `← ${response.status} ${response.body}`,
    );
  }

  private async send(request: HttpRequest): Promise<HttpResponse> {
    const { setting } = this;
    if (!setting) throw new RangeError('The states were not set up');
    this.exchange = await this.subject.contract.send(setting.aliases.toLive(request), setting);
    const { response, failure } = this.exchange;
    if (failure || !response) {
      throw new Error(`There was no usable reply: ${failure?.message ?? ''}.`);
    }
    const json = parseJson(response.body);
    if (isObject(json) && typeof json.access_token === 'string') {
      setting.secrets.push(json.access_token);
    }
    return response;
  }

  private async arrange(example: Example): Promise<HttpResponse> {
    const response = await this.send(toRequest(example));
    const excuse = this.subject.contract.excuse?.(response);
    if (excuse !== undefined) throw new SkipScenario(excuse);
    if (response.status < 300) return response;
    throw new Error(`${example.path} answered HTTP ${response.status} ${response.body}`);
  }
}
