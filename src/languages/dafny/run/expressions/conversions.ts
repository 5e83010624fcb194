import { cannotTell, fail } from "../../../../machine/fault";
import type { Integer } from "../../../../machine/integer";
import type { Value } from "../../../../machine/value";
import { identical, sameHead, shape } from "../../check/types";
import { quoted } from "../../check/types/text";
import type { Conversion } from "../../syntax/tree";
import type { Emitter } from "../emitter";
import { emitFit, emitTest } from "../types/constraints";
import { converted } from "../values/numbers";
import { brief } from "../values/show";

export function emitConversion(e: Emitter, node: Conversion): void {
  const { code } = e;
  const to = e.model.typeOf(node.type);
  const source = e.shapeOf(node.subject);
  const target = shape(to);
  const changesKind =
    !sameHead(source, target) &&
    ["int", "real", "bv", "char", "ORDINAL", "fp"].includes(source.tag) &&
    target.tag !== "declared";
  const from = changesKind ? target : e.model.typeOf(node.subject);
  e.emit(node.subject);
  if (source.tag === "any" || target.tag === "any") return e.unresolved(node);
  if (node.kind === "conversion") {
    const convert = (value: Integer): Value =>
      converted(value, target) ?? fail(`${brief(value)} cannot be converted exactly to ${quoted(to)}`);
    if (changesKind) code.unary(convert, node);
    return emitFit(e, from, to, node);
  }
  if (target.tag === "arrow" && !identical({ ...source, arrow: target.arrow }, target))
    code.unary(
      () => cannotTell("What a function takes and gives for all arguments cannot be computed"),
      node,
    );
  if (changesKind) code.unary((value: Integer) => converted(value, target), node);
  code.duplicate();
  const value = code.save();
  code.unary((result: Value) => result !== undefined);
  const end = code.shortCircuit(false);
  emitTest(e, value, from, to, node);
  code.place(end);
}
