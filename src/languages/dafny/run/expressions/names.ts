import type { UnaryPrimitive } from "../../../../machine/assembler";
import type { Integer } from "../../../../machine/integer";
import type { Rational } from "../../../../machine/rational";
import type { Compound } from "../../../../machine/value";
import type { Span } from "../../../../syntax/span";
import type { Local, Meaning, MemberUse } from "../../check/names/symbols";
import type { Member as MemberNode, Name } from "../../syntax/tree";
import { emitConstant } from "../declarations/constants";
import { DEPTH, type Emitter, THIS } from "../emitter";
import { assignedOrDefault } from "../types/defaults";
import { MAP_VIEWS } from "../values/collections";
import { type Data, unlessLost } from "../values/data";
import { FLOAT_TESTS, floatConstant } from "../values/floats";
import type { Instance } from "../values/heap";
import { emitArguments } from "./arguments";
import { emitReceiver } from "./calls";
import { emitConstruct, emitDestructor } from "./datatypes";
import { emitFunctionValue } from "./function-values";
import { emitFieldRead, isStored, nonNull } from "./objects";

type Reference = Name | MemberNode;

export function emitReference(e: Emitter, node: Reference): void {
  const { code } = e;
  const meaning = e.model.meanings.get(node);
  const subject = (): void => (node.kind === "member" ? e.emit(node.target) : code.load(THIS));
  switch (meaning?.is) {
    case "member use":
      return emitMember(e, node, meaning);
    case "constructor":
      if (e.model.elidedCalls.has(node)) return e.elided(node);
      emitArguments(e, node, meaning.constructor, meaning.constructor.fields, meaning.substitution);
      return emitConstruct(e, meaning.constructor);
    case "destructor":
      subject();
      return emitDestructor(e, meaning.owner, meaning.field.name, node);
    case "discriminator":
      subject();
      return code.unary(({ tag }: Data) => tag === meaning.constructor);
    case "component":
      subject();
      return code.unary(({ fields }: Compound) => unlessLost(fields[meaning.index]), node);
    case "built-in":
      return emitBuiltIn(e, node, meaning, subject);
    default:
      return e.unresolved(node);
  }
}

export function emitLocal(e: Emitter, local: Local, at: Span): void {
  if (local.name === "_k" && !e.hidden.has(DEPTH))
    return e.code.fault("unknown", "`_k` has no value outside a proof", at);
  e.code.load(local.name === "_k" ? DEPTH : local);
  if (local.unset) e.code.unary(assignedOrDefault(e.compiler, local, at), at);
  if (local.ghost) e.code.unary(unlessLost, at);
}

function emitMember(e: Emitter, node: Reference, use: MemberUse): void {
  const { member } = use;
  if (member.form === "function") return emitFunctionValue(e, node, use);
  emitReceiver(e, node, use);
  if (isStored(member)) emitFieldRead(e, member, node);
  else emitConstant(e, use, node);
}

const PROPERTIES: Record<string, UnaryPrimitive | undefined> = {
  ...FLOAT_TESTS,
  ...MAP_VIEWS,
  Floor: (real: Rational) => real.floor(),
  // The ordinals that a run can make are all natural numbers.
  Offset: (ordinal: Integer) => ordinal,
  IsLimit: (ordinal: Integer) => ordinal === 0,
  IsSucc: (ordinal: Integer) => ordinal !== 0,
  IsNat: () => true,
};

function emitBuiltIn(
  e: Emitter,
  node: Reference,
  { name, owner }: Extract<Meaning, { is: "built-in" }>,
  subject: () => void,
): void {
  const constant = owner.tag === "fp" ? floatConstant(name, owner.size as 32 | 64) : undefined;
  if (constant) return e.code.constant(constant);
  if (e.shapeOf(node).tag === "arrow") return emitFunctionValue(e, node, undefined);
  subject();
  const dimension = Number(name.slice("Length".length));
  e.code.unary(PROPERTIES[name] ?? ((array: Instance | null) => nonNull(array).dimensions[dimension]), node);
}
