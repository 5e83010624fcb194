import type { Span } from "../syntax/span";
import type { Code, Coroutine, Routine } from "./code";
import { type CallSite, Fault } from "./fault";
import type { Instruction } from "./instruction";
import { figure, LIMITS } from "./limits";

/** One call under way. */
export interface Frame {
  code: Code;
  next: Instruction;
  /** Where its slots begin on the stack. */
  base: number;
  caller: Frame | undefined;
  /** How many frames lie under it. */
  depth: number;
  /** The primitive that asked for this call and waits for its result, or the coroutine that it is a turn of. */
  owner: Routine | Coroutine | undefined;
  /** The frame of the last plain call that it made, which the next one uses again. */
  spare: Frame | undefined;
}

const MAX_CALL_SITES = 20;
/** Deeper frames are not kept, or a recursion would hold their memory after it has returned. */
const MAX_SPARES = 1000;

export function frameFor(code: Code, base: number, caller?: Frame): Frame {
  const depth = caller ? caller.depth + 1 : 0;
  if (depth > LIMITS.callDepth) throw tooDeep();
  return { code, next: code.first, base, caller, depth, owner: undefined, spare: undefined };
}

export function frameToReuse(code: Code, base: number, caller: Frame): Frame {
  const frame = frameFor(code, base, caller);
  if (frame.depth <= MAX_SPARES) caller.spare = frame;
  return frame;
}

function tooDeep(): Fault {
  const message = `The calls go more than ${figure(LIMITS.callDepth)} deep`;
  return new Fault("limit", message, { note: "The recursion may never end." });
}

/** Says where a fault happened, unless it has been thrown before. */
export function locate(fault: Fault, innermost: Frame): Fault {
  if (fault.calls.length > 0) return fault;
  const frames: Frame[] = [];
  for (
    let frame: Frame | undefined = innermost;
    frame && frames.length <= MAX_CALL_SITES;
    frame = frame.caller
  )
    if (!frame.code.builtIn) frames.push(frame);
  const calls = frames
    .slice(1)
    .map((caller, index): CallSite => ({ name: (frames[index] as Frame).code.name, at: placeOf(caller) }));
  const blamed = fault.details.blamesCaller ? calls.shift()?.at : undefined;
  const place = fault.details.at ?? placeOf(frames[0] ?? innermost);
  if (blamed) fault.details.origin = place;
  fault.details.at = blamed ?? place;
  fault.details.blamesCaller = false;
  fault.calls = calls;
  return fault;
}

function placeOf({ code, next }: Frame): Span {
  return next.previous?.at ?? code.source;
}
