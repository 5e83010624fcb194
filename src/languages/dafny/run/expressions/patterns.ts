import { Label } from "../../../../machine/assembler";
import { fail } from "../../../../machine/fault";
import { type Compound, equal, type Value } from "../../../../machine/value";
import { findNode, type SyntaxNode } from "../../../../syntax/node";
import { base } from "../../check/types";
import type { Case, Expression, Pattern } from "../../syntax/tree";
import { emitConstant } from "../declarations/constants";
import type { Emitter } from "../emitter";
import { emitFit } from "../types/constraints";
import { type Data, Lost } from "../values/data";
import { brief } from "../values/show";
import { emitForce } from "./datatypes";

/** Binds a pattern's variables to the parts of a variable's value, or jumps to `mismatch`. */
function emitPattern(e: Emitter, pattern: Pattern, value: object, mismatch: Label): void {
  const { code, model } = e;
  const meaning = model.meanings.get(pattern);
  if (pattern.kind === "elision") return e.elided(pattern);
  if (pattern.kind === "constructor pattern" && pattern.name && !meaning) e.unresolved(pattern);
  if (pattern.kind === "or-pattern") {
    const matched = new Label();
    for (const alternative of pattern.alternatives) {
      const next = new Label();
      emitPattern(e, alternative, value, next);
      code.jump(matched);
      code.place(next);
    }
    code.jump(mismatch);
    code.place(matched);
    return;
  }
  if (meaning || pattern.kind === "literal pattern") {
    code.load(value);
    if (pattern.kind === "literal pattern") e.emit(pattern.value);
    if (meaning?.is === "member use") emitConstant(e, meaning, pattern);
    if (meaning?.is === "constructor") code.unary(({ tag }: Data) => tag === meaning.constructor, pattern);
    else code.binary(equal, pattern);
    code.jumpIf(false, mismatch);
  } else if (pattern.kind === "variable") {
    code.load(value);
    const { type } = model.local(pattern);
    if (pattern.type) emitFit(e, base(type), type, pattern);
    code.store(model.local(pattern));
  }
  if (pattern.kind !== "constructor pattern") return;
  pattern.parts.forEach((part, index) => {
    if (part.kind === "variable" && part.name.text === "_" && !part.type) return;
    code.load(value);
    code.unary((whole: Compound | Lost) => (whole instanceof Lost ? whole : whole.fields[index]));
    if (meaning?.is === "constructor") emitForce(e, meaning.constructor.owner, part);
    emitPattern(e, part, code.save(), mismatch);
  });
}

export function emitMatch<Body>(
  e: Emitter,
  node: SyntaxNode & { subject: Expression; cases: Case<Body>[] },
  emitBody: (body: Body) => void,
): void {
  const { code } = e;
  const end = new Label();
  e.emit(node.subject);
  const value = code.save();
  for (const { pattern, body } of node.cases) {
    const next = new Label();
    emitPattern(e, pattern, value, next);
    emitBody(body);
    code.jump(end);
    code.place(next);
  }
  if (e.model.hasElisions && findNode(node, ({ kind }) => kind === "elision")) e.elided(node);
  code.load(value);
  code.unary(
    (unmatched: Value) => fail(`No case matches ${brief(unmatched, e.model.typeOf(node.subject))}`),
    node,
  );
  code.place(end);
}

/** For a pattern that must match. */
export function emitDestructuring(e: Emitter, pattern: Pattern, value: object): void {
  const { code } = e;
  const mismatch = new Label();
  emitPattern(e, pattern, value, mismatch);
  if (mismatch.jumps.length === 0) return;
  const end = code.jump();
  code.place(mismatch);
  code.load(value);
  code.unary(
    (unmatched: Value) => fail(`${brief(unmatched)} does not match ${e.model.code(pattern)}`),
    pattern,
  );
  code.place(end);
}
