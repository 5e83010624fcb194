import { Closure, type Code, Forward } from "../../../../machine/code";
import type { Value } from "../../../../machine/value";
import type { SyntaxNode } from "../../../../syntax/node";
import type { Span } from "../../../../syntax/span";
import type { Rotation } from "../../check/expressions/built-ins";
import { findMember } from "../../check/names/lookup";
import type { Meaning, Member, MemberUse, TypeSymbol } from "../../check/names/symbols";
import { inOneCycle, leadsTo } from "../../check/rules/call-graph";
import { ANY, argument, base } from "../../check/types";
import type { Call, Member as MemberNode, Name } from "../../syntax/tree";
import { emitGuessedCallMeasure } from "../contracts/guessed-measures";
import { emitEarlierTime } from "../contracts/heap-states";
import {
  bodyCode,
  defaultedParameters,
  parametersOf,
  preconditionCode,
  type Version,
} from "../declarations/callables";
import { DEPTH, type Emitter, THIS } from "../emitter";
import { dynamicType, emitFit, unknownDynamicType } from "../types/constraints";
import { emitDefault } from "../types/defaults";
import { floatFunction } from "../values/floats";
import { PartialFunction } from "../values/functions";
import { shiftOperator } from "../values/numbers";
import { emitArguments } from "./arguments";
import { emitConstruct } from "./datatypes";
import { nonNull } from "./objects";

export type Reference = Name | MemberNode;

export function emitCall(e: Emitter, node: Call): void {
  if (e.model.elidedCalls.has(node) || node.arguments.some(({ value }) => value.kind === "elision"))
    return e.elided(node);
  const callee = node.callee as Reference;
  const meaning = e.model.meanings.get(callee);
  if (meaning?.is === "constructor") {
    emitArguments(e, node, meaning.constructor, meaning.constructor.fields, meaning.substitution);
    return emitConstruct(e, meaning.constructor);
  }
  if (meaning?.is === "member use" && meaning.member.form !== "field" && meaning.member.form !== "constant") {
    emitReceiver(e, callee, meaning);
    emitArguments(e, node, meaning.member, meaning.member.parameters, meaning.substitution);
    emitGuessedCallMeasure(e, meaning.member, node);
    return emitInvocation(e, meaning, node, callee);
  }
  const type = e.shapeOf(callee);
  const emitValues = (): void =>
    node.arguments.forEach(({ value }, index) => e.emitAs(value, argument(type, index)));
  if (meaning?.is === "built-in") return emitBuiltInCall(e, callee, meaning, emitValues, node);
  e.emit(callee);
  emitValues();
  e.code.invoke(node.arguments.length, node);
  emitFit(e, base(argument(type, -1)), argument(type, -1), node);
}

/** Pushes the object before the dot, if the member takes one. */
export function emitReceiver(e: Emitter, node: Reference, { receiver, discardedReceiver }: MemberUse): void {
  if (discardedReceiver) {
    e.emitGhost(discardedReceiver, ANY);
    e.code.pop();
  }
  if (receiver === "this") e.code.load(THIS);
  if (receiver !== "target" || node.kind !== "member") return;
  e.emit(node.target);
  if (e.shapeOf(node.target).nullable) e.code.unary(nonNull, node.target);
}

/** Calls a member whose receiver and arguments are on the stack. */
export function emitInvocation(
  e: Emitter,
  use: MemberUse,
  at: SyntaxNode,
  callee?: Reference,
  aspect: "body" | "precondition" = "body",
): void {
  const { code, compiler } = e;
  const { member, substitution } = use;
  const unrolls =
    e.hidden.has(DEPTH) &&
    e.member?.flavour === member.flavour &&
    e.member &&
    inOneCycle(e.model, member, e.member);
  const whole = e.mode.ghost || e.mode.recording ? "specification" : "compiled";
  const version: Version = callee?.depth || unrolls ? "prefix" : whole;
  if (member.flavour === "twostate") emitEarlierTime(e, callee ?? at);
  for (const parameter of defaultedParameters(member)) emitDefault(e, substitution.get(parameter) ?? ANY);
  if (callee?.depth) e.emit(callee.depth);
  else if (unrolls) {
    code.load(DEPTH);
    code.unary((depth: number) => depth - 1);
  }
  const count = parametersOf(member, version).length;
  const codeFor = (target: Member): Code =>
    (aspect === "body" ? bodyCode : preconditionCode)(compiler, target, version);
  if (member.owner?.form !== "trait" || member.isStatic) return code.call(codeFor(member), count, at);

  const targets = new Map<TypeSymbol | undefined, Closure>();
  const dispatch = (values: Value[]): Forward => {
    const type = dynamicType(values[0]);
    if (!targets.has(type?.symbol)) {
      const target = type && findMember(type, member.name)?.member;
      if (!target) throw unknownDynamicType();
      if (target !== member && aspect === "body") noteOverride(e, member, target, at);
      targets.set(type.symbol, new Closure(compiler.finished(codeFor(target))));
    }
    return new Forward(targets.get(type?.symbol) as Closure, values);
  };
  code.native(dispatch, count, at);
}

/** A call through a trait runs only what the implementation says. */
function noteOverride(
  { compiler, model }: Emitter,
  declared: Member,
  implementation: Member,
  at: Span,
): void {
  const clauses = "clauses" in declared.node ? declared.node.clauses : [];
  const reason = `This call ran with the contract that \`${implementation.owner?.name ?? ""}\` gives \`${declared.name}\`, not that of the trait`;
  if (clauses.length > 0) compiler.leftOut(at, reason, "The trait's contract was not checked");
  else if (leadsTo(model, implementation, declared))
    compiler.leftOut(at, "The recursion goes through a trait", "Termination was not checked");
}

export function emitBuiltInCall(
  e: Emitter,
  callee: Reference,
  { name, owner }: Extract<Meaning, { is: "built-in" }>,
  emitValues: () => void,
  at: SyntaxNode,
): void {
  const count = e.shapeOf(callee).args.length - 1;
  if (owner.tag !== "fp") {
    if (callee.kind === "member") e.emit(callee.target);
    else e.code.load(THIS);
  }
  emitValues();
  if (owner.tag === "fp") e.code.apply(floatFunction(name, owner.size as 32 | 64), count, at);
  else if (name === "requires") {
    e.code.native(
      ([f, ...values]: [Closure, ...Value[]]) =>
        !(f instanceof PartialFunction) || new Forward(f.precondition, values),
      count + 1,
      at,
    );
  } else if (name === "reads")
    e.code.fault("unknown", "Fixity does not compute what a function value reads", at);
  else
    e.code.binary(
      shiftOperator(name as Rotation, e.shapeOf(callee.kind === "member" ? callee.target : at).size ?? 0),
      at,
    );
}
