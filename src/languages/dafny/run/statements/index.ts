import { Label } from "../../../../machine/assembler";
import { fail } from "../../../../machine/fault";
import { LIMITS } from "../../../../machine/limits";
import { render } from "../../../../machine/text";
import type { Value } from "../../../../machine/value";
import { descend, type SyntaxNode } from "../../../../syntax/node";
import { calledMethod } from "../../check/expressions/calls";
import { isRevealLemma } from "../../check/expressions/names";
import type { Local, Member } from "../../check/names/symbols";
import { EQUAL, isInfix, stepOperator } from "../../syntax/operators";
import type { Assertion, Calculation, Expression, Statement } from "../../syntax/tree";
import { emitCheck, emitClauses, emitFailure, outsideFrames } from "../contracts";
import { emitSnapshot } from "../contracts/heap-states";
import type { Emitter } from "../emitter";
import { emitComparison } from "../expressions/comparisons";
import { emitGuard } from "../expressions/comprehensions";
import { emitLost } from "../expressions/lets";
import { emitDestructuring, emitMatch } from "../expressions/patterns";
import { printed } from "../values/print";
import { emitAssignment, emitReturn, emitVariables } from "./assignments";
import { emitForall, emitGuardedCases, emitLoop } from "./loops";

const PROOFS = new Set(["calculation", "forall statement"]);

export function emitStatements(e: Emitter, nodes: (Statement | undefined)[]): void {
  for (const node of nodes) if (node) emitStatement(e, node);
}

/** @param place Says that a statement inside an expression is ghost. */
export function emitStatement(e: Emitter, node: Statement, place?: "ghost"): void {
  const { model } = e;
  const changesNothing =
    place !== undefined || (PROOFS.has(node.kind) && (model.ghostStatements.has(node) || !e.exit));
  if (!changesNothing && !turnsGhost(e, node)) return emitPlain(e, node);
  const run = (): void =>
    e.within({ recording: e.isTried }, () => outsideFrames(e, () => emitPlain(e, node)));
  e.attempt(node, run, { otherwise: () => forgetEffects(e, node) });
}

function turnsGhost({ model, mode }: Emitter, node: Statement): boolean {
  return (
    model.ghostStatements.has(node) &&
    !mode.ghost &&
    node.kind !== "assertion" &&
    !(node.kind === "variables" && !node.initializer)
  );
}

/** What skipped ghost code would have changed is unknown from then on. */
function forgetEffects(e: Emitter, root: Statement): void {
  const { model } = e;
  const locals = new Set<Local>();
  const fields = new Set<Member | "all">();
  descend(root, null, (node, _, role) => {
    const meaning = role === "targets" ? model.meanings.get(node) : undefined;
    const local = meaning?.is === "local" ? meaning.local : model.locals.get(node);
    if (local) locals.add(local);
    if (meaning?.is === "member use") fields.add(meaning.member);
    if (calledMethod(model, node as Expression)?.member.node.kind === "method") fields.add("all");
    return null;
  });
  emitLost(e, [...locals]);
  if (fields.size > 0) e.effect(() => fields.forEach((field) => e.compiler.heap.lost.add(field)), 0);
}

function proofOf(node: Statement): Statement | undefined {
  if (node.kind === "variables") return node.initializer?.proof;
  return "proof" in node ? node.proof : undefined;
}

function emitPlain(e: Emitter, node: Statement): void {
  const { code } = e;
  const proof = proofOf(node);
  // The proof of a statement that assigns may speak of the variables before or after it.
  if (proof && node.kind === "assertion") emitStatement(e, proof, "ghost");
  else if (proof) e.leaveOut(proof, "Fixity runs a `by` block only after an assertion");
  switch (node.kind) {
    case "block":
      return emitStatements(e, node.statements);
    case "labelled statement": {
      const end = new Label();
      e.jumps.set(node, { break: end });
      if (e.model.lookedBackAt.has(node)) emitSnapshot(e, node);
      emitStatements(e, [node.body]);
      code.place(end);
      return;
    }
    case "jump": {
      const labels = e.jumps.get(e.model.targets.get(node) as SyntaxNode);
      code.jump(labels ? labels[node.name.type as "break" | "continue"] : e.exit, node);
      return;
    }
    case "elision":
      return e.elided(node);
    case "return":
      return emitReturn(e, node);
    case "assignment":
      return emitAssignment(e, node);
    case "variables":
      return emitVariables(e, node);
    case "call statement":
      if (node.call.kind === "call" && isRevealLemma(node.call.callee)) return;
      e.emit(node.call);
      return code.pop();
    case "destructuring":
      e.emit(node.value);
      return emitDestructuring(e, node.pattern, code.save());
    case "if statement":
      return emitIf(e, node);
    case "guarded cases":
      return node.name.type === "while"
        ? emitLoop(e, node)
        : emitGuardedCases(e, node.cases, () =>
            code.fault("runtime", "None of these cases holds", node.name),
          );
    case "while loop":
    case "for loop":
      return emitLoop(e, node);
    case "match statement":
      return emitMatch(e, node, (body) => emitStatements(e, body));
    case "assertion":
      return emitAssertion(e, node);
    case "print":
      return node.values.forEach((value) => emitPrint(e, value));
    case "forall statement":
      return emitForall(e, node);
    case "modify":
      if (node.body)
        e.leaveOut(node.frames[0] ?? node, "Fixity does not check the frame of a `modify` statement");
      else e.effect(() => e.compiler.chose(node, () => "For `modify`, this run changes nothing"), 0);
      return emitStatements(e, [node.body]);
    case "calculation":
      return emitCalculation(e, node);
    case "opaque block":
      e.leaveOutAll(
        node.clauses.filter(({ name }) => name.type === "modifies"),
        "Fixity does not check the frame of an `opaque` block",
      );
      emitStatement(e, node.body);
      return emitClauses(e, node.clauses, "ensures", "this block");
    default:
  }
}

function emitIf(e: Emitter, first: Statement): void {
  const end = new Label();
  let node: Statement | undefined = first;
  for (; node?.kind === "if statement" && !turnsGhost(e, node); node = node.else) {
    const { condition, then } = node;
    if (condition.kind === "wildcard") emitFreeChoice(e, condition, node.else !== undefined);
    else emitGuard(e, condition);
    e.code.when(() => emitStatement(e, then), end);
  }
  emitStatements(e, [node]);
  e.code.place(end);
}

/** Pushes what Dafny's compilers make of `*` as a guard. */
export function emitFreeChoice(e: Emitter, at: SyntaxNode, outcome: boolean): void {
  e.code.apply(() => {
    e.compiler.chose(at, () => `This run takes \`${String(outcome)}\` for \`*\``);
    return outcome;
  }, 0);
}

function emitPrint(e: Emitter, node: Expression): void {
  const type = e.model.typeOf(node);
  e.emit(node);
  e.effect(
    ([value]: [Value]) =>
      e.compiler.runtime.output.write(render(printed(value, type), LIMITS.outputLength).text),
    1,
    node,
  );
}

function emitAssertion(e: Emitter, { name, condition, message }: Assertion): void {
  if (condition.kind === "wildcard") return;
  if (name.type !== "expect")
    return emitCheck(
      e,
      condition,
      (code) => `The ${name.type === "assert" ? "assertion" : "assumption"} ${code} is false`,
      { isAssumption: name.type === "assume" },
    );
  e.emit(condition);
  const holds = e.code.jumpIf(true);
  if (message) emitUnmetExpectation(e, condition, message);
  else emitFailure(e, condition, `The expectation ${e.model.code(condition)} is false`);
  e.code.place(holds);
}

export function emitUnmetExpectation(e: Emitter, condition: Expression, message: Expression): void {
  const { model } = e;
  const explain = (text: Value): never =>
    fail(
      `The expectation ${model.code(condition)} is false: ${render(printed(text, model.typeOf(message)), 500).text}`,
    );
  e.emit(message);
  e.code.unary(explain, condition);
}

/** Checks each step. In `a ==> b`, the line `b` may be ill-formed where `a` is false. */
function emitCalculation(e: Emitter, { main, steps }: Calculation): void {
  const { code } = e;
  for (const [index, { line, next = main, hints }] of steps.slice(0, -1).entries()) {
    const following = steps[index + 1]?.line as Expression;
    const operator = stepOperator(next?.symbol);
    const implies = isInfix(operator, "implies", "followsFrom");
    const [first, second] = isInfix(operator, "followsFrom") ? [following, line] : [line, following];
    const holds = new Label();
    e.emit(first);
    if (implies) code.jumpIf(false, holds);
    for (const hint of hints) emitStatement(e, hint, "ghost");
    e.emit(second);
    if (!implies)
      emitComparison(
        e,
        { operator: isInfix(operator, "equivalent") ? EQUAL : operator, argument: next?.depth },
        first,
        second,
        following,
      );
    code.jumpIf(true, holds);
    code.fault(
      "runtime",
      `This step of the calculation is false: ${e.model.code(line)} ${operator.symbol} ${e.model.code(following)}`,
      following,
    );
    code.place(holds);
  }
}
