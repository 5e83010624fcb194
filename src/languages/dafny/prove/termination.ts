import { and, apply, equals, FALSE, noEncoding, not, or, type Term } from "../../../solver/terms";
import type { Model } from "../check/model";
import type { Member } from "../check/names/symbols";
import { calleesIn, isRecursiveWith } from "../check/rules/call-graph";
import { shape, type Type } from "../check/types";
import { clauseExpressions, type Expression } from "../syntax/tree";
import { type Application, inputsOf } from "./applications";
import { type Encoded, type Encoder, total } from "./encoder";
import { isVariant, sameShape } from "./sorts";

export function callsItself(model: Model, member: Member, body: Expression): boolean {
  const callees = calleesIn(model, body).filter((callee) => isRecursiveWith(model, callee, member));
  const other = callees.find((callee) => callee !== member);
  if (other)
    noEncoding(
      `\`${member.name}\` and \`${other.name}\` call each other, and Fixity cannot show that this ends`,
    );
  return callees.length > 0;
}

type Measured = Encoded & { type: Type };

/** The `decreases` clause, or else the parameters. */
export function measureOf({ member, node, inside }: Application): Measured[] {
  const written = clauseExpressions(node.clauses, "decreases");
  if (written.length > 0)
    return written.map((part) => ({ ...inside.encode(part), type: inside.typeOf(part) }));
  return inputsOf(member).map(({ type }, index) => ({
    ...total([...inside.values.values()][index] ?? ""),
    type: inside.instance(type),
  }));
}

/** Says that a call's measure is lexicographically below `before`. */
export function descends(before: Encoded[], call: Application): Term {
  return measureOf(call).reduceRight((rest, { value, type }, index) => {
    const last = before[index]?.value ?? "";
    return or(isBelow(call.inside, value, last, type), and(equals(value, last), rest));
  }, FALSE);
}

/** A well-founded order on a type. Where Fixity knows none, nothing is below anything. */
function isBelow(e: Encoder, next: Term, last: Term, type: Type, depth = 2): Term {
  const known = shape(type);
  if (known.tag === "int" || known.tag === "char") return and(apply("<", next, last), apply("<=", "0", last));
  if (known.tag === "bv") return apply("bvult", next, last);
  if (known.tag === "bool") return and(not(next), last);
  if (known.tag === "seq") return apply("<", apply("seq.len", next), apply("seq.len", last));
  if (known.symbol?.form !== "datatype" || depth === 0) return FALSE;
  const inside = e.theory.sorts
    .variantsOf(known)
    .flatMap((variant) =>
      variant.fields
        .filter((field) => sameShape(field.type, known))
        .map(({ selector }) =>
          and(
            isVariant(variant, last),
            or(
              equals(next, apply(selector, last)),
              isBelow(e, next, apply(selector, last), known, depth - 1),
            ),
          ),
        ),
    );
  return or(...inside);
}
