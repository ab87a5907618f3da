import { expect, test } from 'vitest';
import { rules as slotegrator } from '../../simulators/slotegrator/rules.js';
import { rules as softbet } from '../../simulators/softbet/rules.js';

const rules = [...Object.values(softbet), ...Object.values(slotegrator)];

test("each must rests on a part of the vendor's document, on the money or on the lock", () => {
  const grounds =
    /^(Slots Integration Guide §|GIS API 1.4.3, |Slotegrator's validator$|money safety$|the lock )/;
  expect(rules.filter(({ level, source }) => level === 'must' && !grounds.test(source))).toEqual(
    [],
  );
});

test.for([
  ['unknown-fields-accepted', 'must', 'should'],
  ['repeat-keeps-wallet-id', 'must', 'should'],
  ['late-call-cancelled', 'should', 'must'],
  ['single-reversal', 'should', 'must'],
  ['win-without-bet-accepted', 'should', 'must'],
])('%s is a %s for SoftBet and a %s for Slotegrator', ([name, ...levels]) => {
  expect(rules.filter(({ id }) => id.endsWith(`/${name}`)).map(({ level }) => level)).toEqual(
    levels,
  );
});
