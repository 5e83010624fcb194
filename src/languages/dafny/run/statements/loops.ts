import { emitFreeChoice, emitStatements } from ".";
import { Label } from "../../../../machine/assembler";
import { fail } from "../../../../machine/fault";
import { add, type Integer } from "../../../../machine/integer";
import { charge } from "../../../../machine/limits";
import type { Value } from "../../../../machine/value";
import { findNode, type SyntaxNode } from "../../../../syntax/node";
import { contains } from "../../../../syntax/span";
import { shape } from "../../check/types";
import {
  clauseExpressions,
  type Expression,
  type ForLoop,
  type GuardedCase,
  type Statement,
} from "../../syntax/tree";
import { emitClauses } from "../contracts";
import { emitGuessedLoopMeasure } from "../contracts/guessed-measures";
import { enterFrame } from "../contracts/heap-states";
import { emitLoopMeasure } from "../contracts/measures";
import type { Emitter } from "../emitter";
import { emitGuard } from "../expressions/comprehensions";
import { emitBindings } from "../expressions/domains";
import { emitFit } from "../types/constraints";
import type { Cell, Instance } from "../values/heap";
import { brief } from "../values/show";
import { emitLocation } from "./assignments";
import { emitRound, variablesOf } from "./rounds";

type LoopStatement = Extract<Statement, { kind: "while loop" | "for loop" | "guarded cases" }>;

export function emitLoop(e: Emitter, node: LoopStatement): void {
  const { code } = e;
  if (node.kind !== "guarded cases" && !node.body)
    return code.fault(e.step ? "unknown" : "unsupported", "Fixity cannot run a loop that has no body", node);
  const next = new Label();
  const end = new Label();
  e.jumps.set(node, { break: end, continue: next });
  const counter = node.kind === "for loop" ? startCounting(e, node) : undefined;
  // A jump to an outer label would pass over the restoring, so only loops without one get a frame of their own.
  const [frame] = clauseExpressions(node.clauses, "modifies");
  const framed = frame !== undefined && !leavesFar(e, node);
  if (frame && !framed)
    e.leaveOut(frame, "Fixity does not check the frame of a loop that a jump to an outer label can leave");
  const restore = framed ? e.saveContext() : undefined;
  if (framed) enterFrame(e, node.clauses, "modifies", "this loop", node);
  code.constant(undefined);
  const measure = code.save();

  const top = code.place();
  emitRound(e, node, () => variablesOf(e, node));
  emitClauses(e, node.clauses, "invariant", "this loop");
  emitLoopMeasure(e, node.clauses, measure);
  if (node.kind === "guarded cases") emitGuardedCases(e, node.cases, () => code.jump(end));
  else {
    if (node.kind === "for loop") counter?.test();
    else if (node.condition.kind === "wildcard") emitFreeChoice(e, node.condition, false);
    else e.emit(node.condition);
    code.jumpIf(false, end);
    if (node.kind === "while loop") emitGuessedLoopMeasure(e, node, measure);
    counter?.before();
    emitStatements(e, [node.body]);
  }
  code.place(next);
  if (node.kind === "guarded cases" && clauseExpressions(node.clauses, "decreases").length === 0)
    e.leaveOut(node.name, "This loop has no `decreases` clause, so nothing shows that it always ends");
  counter?.after();
  code.jump(top, node);
  code.place(end);
  restore?.();
}

function leavesFar({ model }: Emitter, loop: LoopStatement): boolean {
  const leaves = (node: SyntaxNode): boolean =>
    node.kind === "jump" && !contains(loop, model.targets.get(node) ?? loop);
  return findNode(loop, leaves) !== undefined;
}

/** The index goes up after the body, or down before it. */
function startCounting(e: Emitter, node: ForLoop): Record<"test" | "before" | "after", () => void> {
  const { code } = e;
  const { from, to, descends } = node;
  const index = e.model.local(node.variable);
  e.emitAs(from, index.type);
  code.store(index);
  code.load(index);
  if (to.kind === "wildcard") code.constant(undefined);
  else e.emitAs(to, index.type);
  code.binary((start: Integer, stop?: Integer) => {
    if (stop !== undefined && (descends ? start < stop : start > stop))
      fail(`The loop cannot count ${descends ? "down" : "up"} from ${brief(start)} to ${brief(stop)}`);
    return stop;
  }, to);
  const stop = code.save();
  const move = (): void => {
    code.load(index);
    code.constant(descends ? -1 : 1);
    code.binary(add, node, "add");
    if (to.kind === "wildcard") emitFit(e, shape(index.type), index.type, node.variable);
    code.store(index);
  };
  return {
    test: () => {
      code.load(index);
      code.load(stop);
      code.binary((a: Integer, b?: Integer) => a !== b, node, "unequal");
    },
    before: () => {
      if (descends) move();
    },
    after: () => {
      if (!descends) move();
    },
  };
}

/** Takes the first case that holds, as Dafny's compilers do. */
export function emitGuardedCases(e: Emitter, cases: GuardedCase[], otherwise: () => void): void {
  const end = new Label();
  emitOverlapNotice(e, cases);
  for (const { condition, body } of cases) {
    emitGuard(e, condition);
    const skip = e.code.jumpIf(false);
    emitStatements(e, body);
    e.code.jump(end);
    e.code.place(skip);
  }
  otherwise();
  e.code.place(end);
}

/** Says so if more than one guard holds. */
function emitOverlapNotice(e: Emitter, cases: GuardedCase[]): void {
  const [first] = cases;
  if (!first || cases.length === 1) return;
  const notice = (): void => {
    for (const { condition } of cases) e.within({ recording: false }, () => emitGuard(e, condition));
    e.effect((holds: boolean[]) => {
      const taken = cases[holds.indexOf(true)];
      if (taken && holds.indexOf(true) < holds.lastIndexOf(true))
        e.compiler.chose(taken.condition, () => "Several cases hold, and this run takes the first");
    }, cases.length);
  };
  e.code.attempt(first.condition, notice);
}

type Write = [Instance, Cell, Value];

/** An assignment in a `forall` reads everything before it writes anything. */
export function emitForall(e: Emitter, node: Extract<Statement, { kind: "forall statement" }>): void {
  const { code, compiler } = e;
  const { variables, clauses, body } = node;
  const [only] = body?.statements ?? [];
  if (only?.kind !== "assignment" || clauses.length > 0) {
    return emitBindings(e, { variables, at: node }, () => {
      emitStatements(e, [body]);
      emitClauses(e, clauses, "ensures", "this `forall`");
    });
  }
  const [target, value] = [only.targets[0], only.values[0]] as [Expression, Expression];
  if (value.kind === "wildcard") return;
  code.apply(() => [], 0);
  const writes = code.save();
  emitBindings(e, { variables, at: node }, () => {
    code.load(writes);
    emitLocation(e, target);
    e.emitAs(value, e.model.typeOf(target));
    e.effect(([all, ...write]: [Write[], ...Write]) => {
      charge(40);
      all.push(write);
    }, 4);
  });
  code.load(writes);
  e.effect(
    ([all]: [Write[]]) =>
      all.forEach(([object, cell, written]) => compiler.heap.write(object, cell, written)),
    1,
    target,
  );
}
