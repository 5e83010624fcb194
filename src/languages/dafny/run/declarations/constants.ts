import { Closure, type Code, invoke, Routine, type Steps } from "../../../../machine/code";
import { cannotTell, fail } from "../../../../machine/fault";
import type { Value } from "../../../../machine/value";
import type { Span } from "../../../../syntax/span";
import type { Member, MemberUse } from "../../check/names/symbols";
import { ANY } from "../../check/types";
import type { Constant } from "../../syntax/tree";
import type { Compiler } from "../compiler";
import type { Emitter } from "../emitter";
import { assignedOrDefault, emitDefault, emitUnset } from "../types/defaults";
import { defaultedParameters, parametersOf } from "./callables";

const COMPUTING = {};

/** A constant that is not kept in an object. Any receiver is on the stack. */
export function emitConstant(e: Emitter, { member, substitution }: MemberUse, at: Span): void {
  const { constants } = e.compiler;
  const code = constantCode(e.compiler, member, member.node as Constant);
  for (const parameter of defaultedParameters(member)) emitDefault(e, substitution.get(parameter) ?? ANY);
  const count = parametersOf(member, "compiled").length;
  if (count > 0) return e.code.call(code, count, at);

  function* compute(): Steps {
    constants.set(member, COMPUTING);
    try {
      const value = yield* invoke(new Closure(code));
      constants.set(member, value);
      return value;
    } finally {
      if (constants.get(member) === COMPUTING) constants.delete(member);
    }
  }
  const fetch = (): Value => {
    const value = constants.get(member);
    if (value === COMPUTING) fail(`\`${member.name}\` is defined in terms of itself`);
    return value === undefined ? new Routine(compute()) : value;
  };
  e.code.native(fetch, 0, at);
}

function constantCode(compiler: Compiler, member: Member, node: Constant): Code {
  const header = { name: member.name, at: node, parameters: parametersOf(member, "compiled") };
  return compiler.shared(member, "value", header, (e) => {
    Object.assign(e, { member, owner: member.owner });
    const { value } = node;
    if (value)
      return e.unlessBroken(member.name, node, () =>
        e.within({ recording: member.isStatic }, () => e.emitAs(value, member.type)),
      );
    e.effect(() => {
      if (!compiler.inProgram) cannotTell(`\`${member.name}\` has no value`);
    }, 0);
    emitUnset(e, member.type);
    e.code.unary(assignedOrDefault(compiler, member, node.name), node.name);
  });
}
