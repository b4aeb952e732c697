// The service's messages, as a planner reads them.

import { capitalised, withFractions } from "./figures.js";

// An aside for programmers, as app/domain/wording.py has them: "Let it turn (`can_rotate`)".
const API_NAME = / \(`[^`]+`\)/g;
const NAMES_NO_SUBJECT = /^(Must|This field)/;

/** @param {string} message */
export const plainly = (message) => message.replace(API_NAME, "");

/**
 * A fault that has no control to stand at. Its path would mean nothing on the screen.
 * @param {Api.FieldError | (Api.Obstacle & {field?: undefined})} fault
 */
export function faultLine({ field, cause }) {
  const name = field?.match(/[a-z_]+/g)?.at(-1);
  if (!name || !NAMES_NO_SUBJECT.test(cause)) return cause;
  return `${capitalised(name.replaceAll("_", " "))}: ${cause}`;
}

/**
 * Rewrites a refusal that speaks of sizes in this unit.
 * @param {any} error
 * @param {Api.Unit | undefined} unit
 */
export function inFractions(error, unit) {
  if (!unit) return error;
  error.message = withFractions(error.message, unit);
  for (const fault of [...(error.errors ?? []), ...(error.conflicts ?? [])])
    fault.cause = withFractions(fault.cause, unit);
  return error;
}
