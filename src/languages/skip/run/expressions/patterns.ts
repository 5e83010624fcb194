import { Label } from "../../../../machine/assembler";
import { fail, Fault } from "../../../../machine/fault";
import { Float } from "../../../../machine/float";
import { equal, type Value } from "../../../../machine/value";
import type { Span } from "../../../../syntax/span";
import type { Class } from "../../check/names/classes";
import { fieldsIn, hasElidedFields } from "../../check/patterns";
import { substitute } from "../../check/types/substitution";
import {
  type Branch,
  type ClassPattern,
  type Expression,
  isElision,
  type Match,
  type Pattern,
  type Test,
} from "../../syntax/tree";
import type { Emitter } from "../emitter";
import { partsOf } from "../statements/assignments";
import type { Instance } from "../values";
import { raise } from "../values/errors";
import { preview } from "../values/show";
import { emit, literalValue } from ".";
import { emitCondition } from "./operators";

export function emitMatch(e: Emitter, node: Match): void {
  emit(e, node.target);
  emitExhaustive(e, node.branches, node);
}

/** Pops a value and gives that of the first branch that takes it. */
export function emitExhaustive(e: Emitter, branches: Branch[], at: Span): void {
  const subject = e.a.save();
  emitBranches(e, subject, branches, () => {
    e.a.load(subject);
    e.a.unary((value: Value) => fail(`No branch takes \`${preview(value)}\``), at);
  });
}

export function emitBranches(e: Emitter, subject: object, branches: Branch[], otherwise: () => void): void {
  const { a } = e;
  const end = new Label();
  for (const { patterns, guard, body } of branches) {
    const taken = new Label();
    // Each alternative that matches gets its own try at the guard.
    for (const pattern of patterns) {
      const next = new Label();
      emitPattern(e, pattern, subject, next);
      if (guard) {
        emitCondition(e, guard);
        a.jumpIf(false, next);
      }
      a.jump(taken);
      a.place(next);
    }
    const skip = a.jump();
    a.place(taken);
    emit(e, body);
    a.jump(end);
    a.place(skip);
  }
  otherwise();
  a.place(end);
}

export function emitTest(e: Emitter, node: Test): void {
  const { a, objects } = e;
  emit(e, node.target);
  const subject = a.save();
  const failed = new Label();
  emitPattern(e, node.pattern, subject, failed);
  if (node.kind === "is") a.constant(true);
  else a.load(subject);
  const end = a.jump();
  a.place(failed);
  if (node.kind === "is") a.constant(false);
  else {
    const text = e.context.compiler.textOf(node.pattern);
    a.load(subject);
    const refuse = (value: Value): never =>
      raise(
        "InvalidCast",
        `\`${preview(value)}\` does not match \`${text}\``,
        objects.classOf(value)?.name ?? "",
        text,
      );
    a.unary(refuse, node);
  }
  a.place(end);
}

/** Binds the pattern's names, or jumps to `failed`. */
function emitPattern(e: Emitter, pattern: Pattern, subject: object, failed: Label): void {
  const { a } = e;
  switch (pattern.kind) {
    case "name pattern": {
      if (pattern.pattern) emitPattern(e, pattern.pattern, subject, failed);
      const local = e.checker.bindings.get(pattern.name);
      if (local?.kind !== "local") return;
      a.load(subject);
      return e.bind(local);
    }
    case "literal pattern": {
      const literal = literalValue(pattern.name, pattern.negative);
      a.load(subject);
      a.unary((value: Value) =>
        value instanceof Float && literal instanceof Float
          ? value.value === literal.value
          : value === literal,
      );
      a.jumpIf(false, failed);
      return;
    }
    case "constant pattern":
      return emitConstantPattern(e, pattern.constant, subject, failed);
    case "elision":
      return emitElided(e, pattern, [], subject, failed);
    case "tuple pattern":
      if (pattern.items.some(isElision)) return emitElided(e, pattern, pattern.items, subject, failed);
      return pattern.items.forEach((item, at) =>
        emitPart(e, item, subject, (tuple) => partsOf(tuple, pattern.items.length)[at], failed),
      );
    case "class pattern":
      return emitClassPattern(e, pattern, subject, failed);
    case "error":
      return;
  }
}

/** The parts are never reached, but they may bind names that the branch uses. */
function emitElided(e: Emitter, pattern: Pattern, parts: Pattern[], subject: object, failed: Label): void {
  e.leftOut(pattern);
  e.a.pop();
  for (const part of parts) emitPattern(e, part, subject, failed);
}

function emitPart(
  e: Emitter,
  pattern: Pattern,
  subject: object,
  part: (whole: Instance) => Value,
  failed: Label,
): void {
  if (pattern.kind === "name pattern" && pattern.name.text === "_" && !pattern.pattern) return;
  e.a.load(subject);
  e.a.unary(part, pattern);
  emitPattern(e, pattern, e.a.save(), failed);
}

function emitConstantPattern(e: Emitter, constant: Expression, subject: object, failed: Label): void {
  const { a, dispatch, objects } = e;
  emit(e, constant);
  a.load(subject);
  const compare = ([ours, theirs]: Value[]): Value => {
    const of = objects.classOf(ours);
    return of?.member("==") && of === objects.classOf(theirs)
      ? dispatch.send("==", [ours, theirs])
      : equal(ours, theirs);
  };
  a.native(compare, 2, constant);
  a.jumpIf(false, failed);
}

function emitClassPattern(e: Emitter, pattern: ClassPattern, subject: object, failed: Label): void {
  const { a, objects } = e;
  const bound = e.checker.bindings.get(pattern);
  const isThisClass = pattern.type.kind === "named type" && pattern.type.name.text === "#ThisClass";
  const of = bound?.kind === "class" ? bound : isThisClass ? e.context.macro?.of : undefined;
  if (of) a.constant(of);
  else if (pattern.type.kind === "named type" && e.checker.environment.toleratedNames.has(pattern.type.name))
    e.leftOut(pattern);
  else emitChosenClass(e, pattern);
  a.load(subject);
  a.binary((wanted: Class, value: Value) => objects.isA(value, wanted));
  a.jumpIf(false, failed);
  if (of && hasElidedFields(pattern, of))
    return emitElided(e, pattern, pattern.fields?.map((field) => field.pattern) ?? [], subject, failed);
  const fields = of && fieldsIn(pattern, of);
  pattern.fields?.forEach(({ pattern: part }, at) => {
    const field = fields?.[at];
    const read = (object: Instance): Value =>
      object.fields[(field && objects.position(object, field)) ?? cannotMatch()];
    emitPart(e, part, subject, read, failed);
  });
}

/** The class that `this::T` stands for in the class of the receiver. */
function emitChosenClass(e: Emitter, pattern: ClassPattern): void {
  const { receiver, scope } = e.context;
  if (!receiver) return e.a.apply(cannotMatch, 0, pattern);
  const written = scope.classType(pattern.type);
  e.load(receiver);
  const choose = (self: Value): Class => {
    const type = substitute(written, { generics: new Map(), this: e.objects.staticOf(self).type });
    return type.kind === "class" ? type.class : cannotMatch();
  };
  e.a.unary(choose, pattern);
}

function cannotMatch(): never {
  throw new Fault("unsupported", "Fixity cannot tell which class or fields this pattern means");
}
