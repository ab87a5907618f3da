import { InputError } from '../errors.js';
import { fitsCurrency, parseAmount, subunitOf, type Amount } from '../money/amount.js';
import { scaleOf } from '../money/currency.js';
import { fromText, whyNotAnAmount, withoutExponent } from './fields.js';

const RELATIVE = /^balance(?: *([+-]) *([\d.]+))?$/;
const RANGE = /^([\d.]*\d)\.\.([\d.]+)$/;

/** An amount as typed: `10.50`, a range `1.00..9.99` drawn from by the seed, or `balance + 0.01`. */
export class AmountInput {
  private constructor(
    readonly text: string,
    private readonly least: Amount,
    private readonly most: Amount,
    readonly fromBalance = false,
  ) {}

  static parse(text: string): AmountInput | undefined {
    const relative = RELATIVE.exec(text);
    if (relative) {
      const offset = parseAmount(`${relative[1] === '-' ? '-' : ''}${relative[2] ?? '0'}`);
      return offset === undefined ? undefined : new AmountInput(text, offset, offset, true);
    }
    const [, from = text, to = text] = RANGE.exec(text) ?? [];
    const [least, most] = [parseAmount(from), parseAmount(to)];
    if (least === undefined || most === undefined || least < 0n || most < least) return undefined;
    return new AmountInput(text, least, most);
  }

  /** Says why the currency cannot hold this amount, if it cannot. */
  misfit(currency: string): string | undefined {
    if (fitsCurrency(this.least, currency) && fitsCurrency(this.most, currency)) return undefined;
    return `${this.text} has more decimals than ${currency}, which has ${scaleOf(currency)}. Round it`;
  }

  /** `draw` gives a whole number below its bound. */
  resolve(currency: string, balance: Amount | undefined, draw: (bound: bigint) => bigint): Amount {
    const misfit = this.misfit(currency);
    if (misfit) throw new InputError(`${misfit}.`);
    if (this.fromBalance) {
      if (balance === undefined) {
        throw new InputError(`"${this.text}" needs a known balance. Give a number instead.`);
      }
      return balance + this.least > 0n ? balance + this.least : 0n;
    }
    const step = subunitOf(currency);
    if (this.least === this.most) return this.least;
    return this.least + draw((this.most - this.least) / step + 1n) * step;
  }
}

/** The schema of an action's amount. `Play.amount` turns its value into money. */
export const amountInput = fromText((typed) => {
  const value = AmountInput.parse(withoutExponent(typed));
  return value ? { value } : { problem: whyNotAnAmount(typed) };
}).meta({ title: 'amount' });
