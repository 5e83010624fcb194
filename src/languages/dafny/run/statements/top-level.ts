import { emitStatement, emitUnmetExpectation } from ".";
import { Label } from "../../../../machine/assembler";
import { type Code, Routine } from "../../../../machine/code";
import { cannotTell, fail } from "../../../../machine/fault";
import type { Sequence } from "../../../../machine/sequence";
import type { Value } from "../../../../machine/value";
import type { SyntaxNode } from "../../../../syntax/node";
import { RETURNED } from "../../../front-end";
import { calledMethod } from "../../check/expressions/calls";
import type { StepFacts } from "../../check/model";
import type { Local } from "../../check/names/symbols";
import { givesValues } from "../../check/top-level/steps";
import { argument, type Known, make, mentions, shape } from "../../check/types";
import type { Expression, Let, Statement } from "../../syntax/tree";
import type { Compiler } from "../compiler";
import type { Emitter } from "../emitter";
import { emitCall } from "../expressions/calls";
import { emitLetBindings } from "../expressions/lets";
import { complete } from "../values/codata";
import { Infinite, tupleOf, unlessLost } from "../values/data";

/** Each run starts afresh. Constants are kept, unless one without a value makes them differ from run to run. */
export function emitStart(e: Emitter, inProgram: boolean): void {
  const { compiler } = e;
  e.effect(() => {
    compiler.inProgram = inProgram;
    compiler.heap.context = {};
    if (compiler.hasOpenConstants) compiler.constants.clear();
  }, 0);
}

export function stepCode(compiler: Compiler, node: SyntaxNode): Code {
  const facts = compiler.model.steps.get(node) as StepFacts;
  const { variables, binding } = facts;
  const code = compiler.define({ name: "", at: node, parameters: variables }, (e) => {
    e.step = facts;
    e.code.mayBeMissing(variables);
    emitStart(e, false);
    for (const [local, input] of facts.free) if (input) emitInput(e, local, input);
    if (facts.isUntyped) e.untyped(node);
    else if (binding) emitBindingStep(e, binding);
    else if (facts.role === "statement") emitStatementStep(e, node as Statement);
    else emitResult(e, node as Expression);
    if (facts.message && !compiler.runtime.proving) {
      e.code.duplicate();
      const holds = e.code.jumpIf(true);
      emitUnmetExpectation(e, node as Expression, facts.message);
      e.code.place(holds);
    }
  });
  return compiler.finished(code);
}

function emitInput(e: Emitter, local: Local, input: Expression): void {
  const { model, compiler } = e;
  const wanted = shape(local.type);
  if (wanted.tag === "array" && e.shapeOf(input).tag === "seq") emitFilledArray(e, input, wanted);
  else e.emitAs(input, local.type);
  const constant = model.freeConstants.get(local);
  if (constant) {
    e.code.duplicate();
    e.effect(([value]: [Value]) => compiler.constants.set(constant, value), 1);
  }
  e.code.store(local);
}

/** Makes an array of a sequence, or of a sequence of rows. */
function emitFilledArray(e: Emitter, input: Expression, type: Known): void {
  const rank = type.size ?? 1;
  let rows = argument(type);
  for (let axis = 0; axis < rank; axis++) rows = make("seq", rows);
  e.emitAs(input, rows);
  const fill = (whole: Sequence): Value => {
    const dimensions: number[] = [];
    let elements: Value[] = [whole];
    while (dimensions.length < rank) {
      const parts = elements as Sequence[];
      const length = parts[0]?.length ?? 0;
      if (parts.some((part) => part.length !== length)) fail("The rows of an array must all have one length");
      dimensions.push(length);
      elements = parts.flatMap((part) => part.toArray());
    }
    return Object.assign(e.compiler.heap.allocate(type), { dimensions, elements });
  };
  e.code.unary(fill, input);
}

function emitBindingStep(e: Emitter, binding: Let): void {
  const head = { start: binding.start, end: binding.values.at(-1)?.end ?? binding.start };
  e.unlessBroken(e.model.code(binding.patterns[0] ?? head).slice(1, -1), head, () => {
    emitLetBindings(e, binding);
    e.code.constant(undefined);
  });
}

function emitStatementStep(e: Emitter, node: Statement): void {
  const { code } = e;
  e.exit = new Label();
  // A variable that is declared with no value waits for its input.
  if (node.kind !== "variables" || givesValues(node))
    e.within({ recording: true }, () => emitStatement(e, node));
  code.constant(undefined);
  code.return();
  code.place(e.exit);
  code.constant(RETURNED);
}

function emitResult(e: Emitter, node: Expression): void {
  const { code, model } = e;
  if (calledMethod(model, node) && node.kind === "call") {
    e.within({ recording: true }, () => emitCall(e, node));
    code.unary(
      (results: Value[]) => (results.length === 1 ? unlessLost(results[0]) : tupleOf(results)),
      node,
    );
    code.record(e.compiler.runtime.probe(node));
  } else e.within({ recording: true }, () => e.emit(node));
  if (mentions(model.typeOf(node), ({ symbol }) => symbol?.form === "codatatype"))
    code.native(([value]: [Value]) => new Routine(complete(value)), 1, node);
  const showable = (value: Value): Value =>
    value instanceof Infinite && !value.source
      ? cannotTell("The value is infinite, so it cannot be written out")
      : value;
  code.unary(showable, node);
}
