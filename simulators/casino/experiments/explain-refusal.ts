import type { Play } from '../../../src/core/index.js';
import type { CasinoCall } from '../call.js';
import type { Casino } from '../dialect.js';
import type { Culprit, Explanation } from './explanation.js';
import { findRecipe } from './find-recipe.js';
import { playTrial, type Trial } from './play-trial.js';
import { traitsOf, UNKNOWN_FIELD } from './traits.js';

const MOST_TRAITS = 8;

type Finding = Culprit | 'accepted' | undefined;

/** Sends a call that was turned down again: plain, and then with one of its traits at a time. */
export async function explainRefusal(
  casino: Casino,
  play: Play,
  call: CasinoCall,
): Promise<Explanation> {
  const tryOnce = (key: string, trial: Trial) =>
    play.scope.learned.answerTo(
      `${casino.name} ${trial.action} in ${play.player.currency} with ${key}`,
      () => examine(casino, play, trial),
    );
  const control = await tryOnce('nothing unusual', { action: call.action });
  if (control !== 'accepted') {
    // A limit on stakes would refuse a plain bet too.
    const isTelling =
      control !== undefined && (call.action !== 'bet' || control.kind !== undefined);
    return { culprits: isTelling ? [control] : [], complete: false };
  }

  const traits = traitsOf(call);
  const explanation: Explanation = { culprits: [], complete: traits.length <= MOST_TRAITS };
  let takesUnknownFields = true;
  for (const { key, trial, ofSigning, needsRecipe, needsUnknownField } of traits.slice(
    0,
    MOST_TRAITS,
  )) {
    if (needsUnknownField && !takesUnknownFields) continue;
    const found = await tryOnce(key, trial());
    if (key === UNKNOWN_FIELD) takesUnknownFields = found === 'accepted';
    if (found === undefined) explanation.complete = false;
    else if (found !== 'accepted' && (!needsRecipe || found.kind !== undefined)) {
      explanation.culprits.push({ ...found, ofSigning });
    }
  }
  return explanation;
}

async function examine(casino: Casino, play: Play, trial: Trial): Promise<Finding> {
  let result = await playTrial(casino, play, trial);
  // A wallet that fails now and then must not convict a trait.
  if (result?.accepted === false) result = await playTrial(casino, play, trial);
  if (!result) return undefined;
  if (result.accepted) return 'accepted';
  const recipe = await findRecipe(
    casino,
    result.call,
    result.request,
    async (channel) => (await playTrial(casino, play, { ...trial, channel }))?.accepted === true,
  );
  return { call: result.call, kind: recipe?.kind, title: recipe?.title, advice: recipe?.advice };
}
