import { Label } from "../../../../machine/assembler";
import { cannotTell } from "../../../../machine/fault";
import { add, type Integer, integer, range, subtract } from "../../../../machine/integer";
import { charge } from "../../../../machine/limits";
import { figure } from "../../../../machine/limits";
import type { Sequence } from "../../../../machine/sequence";
import { Character, Compound, type Value } from "../../../../machine/value";
import type { Span } from "../../../../syntax/span";
import { isScalarValue } from "../../../../syntax/unicode";
import { type Bound, isFinite, planLoops, type PlannedLoop } from "../../check/rules/bounds";
import { type Condition, rangesOf } from "../../check/rules/conditions";
import { argument, layersOf, shape, type Type } from "../../check/types";
import type { Variable } from "../../syntax/tree";
import type { Emitter } from "../emitter";
import { emitTest, needsTest } from "../types/constraints";
import { type Counts, elementsOf, subsetsOf } from "../values/collections";
import { Collection } from "../values/data";
import { integerOf } from "../values/numbers";
import { canonicalKeys } from "../values/show";

/** How many integers `:|` tries where nothing bounds them. */
const SEARCH_LENGTH = 100_000;

interface Iteration {
  variables: Variable[];
  /** What else is known to hold of every binding that matters. */
  conditions?: Condition[];
  /** Whether it is enough to find one binding, so that even an endless domain is worth a try. */
  searches?: boolean;
  at: Span;
}

export function loopsOf({ model }: Emitter, { variables, conditions = [] }: Iteration): PlannedLoop[] {
  return planLoops(model, variables, [...rangesOf(variables), ...conditions]);
}

/** Runs `body` for each binding within the variables' types and ranges. It may jump to `next` or out of the loops. */
export function emitBindings(e: Emitter, iteration: Iteration, body: (next: Label) => void): void {
  const loops = loopsOf(e, iteration);
  if (!canIterate(e, iteration, loops)) return;
  const endless = loops.filter(({ domain }) => !isFinite(domain)).length;
  const searchLength = Math.ceil(SEARCH_LENGTH ** (1 / endless));
  const nest = (depth: number, next: Label): void => {
    const loop = loops[depth];
    if (!loop) {
      emitRanges(e, iteration, next);
      return body(next);
    }
    const done = new Label();
    const source = emitDomain(e, loop, iteration, searchLength, done);
    e.code.forEach(iteration.at, (again) => {
      emitBinding(e, loop.local, source, iteration, again);
      nest(depth + 1, again);
    });
    e.code.place(done);
  };
  nest(0, new Label());
  if (endless > 0) e.effect(giveUpSearch, 0, iteration.at);
}

/** Where the bindings cannot be tried, it writes the fault that says so. */
function canIterate(e: Emitter, { searches, at }: Iteration, loops: PlannedLoop[]): boolean {
  // Bounds are taken from the constraints of these types.
  for (const { symbol } of loops.flatMap(({ local }) => layersOf(local.type)))
    if (symbol?.base) e.unlessBroken(symbol.name, symbol.node, () => undefined);
  const hopeless = loops.find(({ domain }) => !isFinite(domain) && (!searches || domain.is !== "range"));
  if (!hopeless) return true;
  const message = `Nothing limits \`${hopeless.local.name}\` to finitely many values, so they cannot all be tried`;
  e.code.fault("unknown", message, at);
  for (const { local } of loops) e.code.store(local);
  return false;
}

function giveUpSearch(): never {
  return cannotTell(
    `None of the first ${figure(SEARCH_LENGTH)} candidates fits, and nothing limits where to look`,
  );
}

/** Leaves an iterator on the stack, or jumps to `done` if a guard fails. Returns the type of what it yields. */
function emitDomain(
  e: Emitter,
  loop: PlannedLoop,
  iteration: Iteration,
  searchLength: number,
  done: Label,
): Type {
  // The views show the range as it is written, not these early looks at its parts.
  const isWritten = iteration.variables.some(
    ({ domain }) => "of" in loop.domain && domain === loop.domain.of,
  );
  let source: Type = shape(loop.local.type);
  e.within({ recording: e.mode.recording && isWritten }, () => {
    for (const { node, holds } of loop.guards) {
      e.emit(node);
      e.code.jumpIf(!holds, done);
    }
    source = emitValues(e, loop, iteration, searchLength) ?? source;
  });
  return source;
}

function emitBinding(
  e: Emitter,
  local: PlannedLoop["local"],
  source: Type,
  { at }: Iteration,
  next: Label,
): void {
  e.code.store(local);
  if (!needsTest(source, local.type)) return;
  emitTest(e, local, source, local.type, at);
  e.code.jumpIf(false, next);
}

function emitRanges(e: Emitter, { variables }: Iteration, next: Label): void {
  for (const { range } of variables) {
    if (!range) continue;
    e.emit(range);
    e.code.jumpIf(false, next);
  }
}

/** Pushes an iterator over a domain, and returns the type of its values if they come from an expression. */
function emitValues(
  e: Emitter,
  { local, domain }: PlannedLoop,
  { searches, at }: Iteration,
  searchLength: number,
): Type | undefined {
  const { code } = e;
  const { tag, symbol } = shape(local.type);
  if ("of" in domain) {
    e.emit(domain.of);
    // What a search finds must not depend on how a set was built.
    const elements = (whole: Sequence | Collection): Iterable<Value> =>
      searches && whole instanceof Collection ? canonicalKeys(whole) : elementsOf(whole);
    const list = {
      value: (value: Value) => [value],
      elements,
      subsets: (set: Counts) => subsetsOf([...elements(set)]),
    }[domain.is];
    code.unary((source: never) => list(source)[Symbol.iterator](), domain.of);
    return domain.is === "elements" ? argument(e.shapeOf(domain.of)) : e.model.typeOf(domain.of);
  }
  if (domain.is !== "range") {
    const values = symbol
      ? symbol.constructors.map((constructor) => new Compound(constructor, []))
      : [false, true];
    code.apply(() => values.values(), 0);
    return undefined;
  }
  for (const bound of [...domain.lows, ...domain.highs]) emitBound(e, bound);
  const between = (bounds: Integer[]): Iterator<Value> => {
    charge(20, 0);
    const lows = bounds.slice(0, domain.lows.length);
    const highs = bounds.slice(domain.lows.length);
    const low = lows.reduce<Integer | undefined>((a, b) => (a !== undefined && a > b ? a : b), undefined);
    const high = highs.reduce<Integer | undefined>((a, b) => (a !== undefined && a < b ? a : b), undefined);
    if (low === undefined || high === undefined) return search(low, high, searchLength);
    return tag === "char" ? characters(Number(low), Number(high)) : range(low, add(high, 1));
  };
  code.apply(between, domain.lows.length + domain.highs.length, at);
  return undefined;
}

function emitBound(e: Emitter, { terms, offset }: Bound): void {
  e.code.constant(integer(offset));
  for (const { node, sign } of terms) {
    e.emit(node);
    e.code.binary(
      (sum: Integer, term: Integer | Character) => (sign > 0 ? add : subtract)(sum, integerOf(term)),
      node,
    );
  }
}

function* characters(low: number, high: number): Generator<Character> {
  for (let code = low; code <= high; code++) if (isScalarValue(code)) yield Character.of(code);
}

/** Away from the one bound that there is, or else outward from zero. */
function* search(low: Integer | undefined, high: Integer | undefined, length: number): Generator<Integer> {
  for (let step = 0; step < length; step++) {
    if (low !== undefined) yield add(low, step);
    else if (high !== undefined) yield subtract(high, step);
    else yield step % 2 === 1 ? (step + 1) / 2 : 0 - step / 2;
  }
}
