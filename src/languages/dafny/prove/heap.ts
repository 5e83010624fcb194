// Objects and arrays in one state, which is all that a function, a lemma or a claim sees.
import {
  and,
  apply,
  equals,
  FALSE,
  implies,
  noEncoding,
  not,
  or,
  quantified,
  type Sort,
  type Term,
  TRUE,
} from "../../../solver/terms";
import { UNSETTLED } from "../../obligation";
import type { MemberUse } from "../check/names/symbols";
import {
  argument,
  declared,
  identical,
  isReference,
  type Known,
  make,
  shape,
  substitute,
  type Type,
} from "../check/types";
import type { Expression } from "../syntax/tree";
import { membership } from "./collections";
import { hasType } from "./constraints";
import { type Encoded, Encoder, strict } from "./encoder";
import { isCollection, refuseType } from "./sorts";
import type { Theory } from "./theory";

/** Says whether a function may read an object. */
export type Frame = (object: Term) => Term;

/** All references have one sort. A predicate tells those of each class or array type. */
export class Heap {
  readonly sort: Sort;
  readonly null: Term;
  private readonly types: { type: Known; test: Term; elements?: Term }[] = [];

  constructor(private readonly theory: Theory) {
    // No literal could show Z3's model of a heap.
    if (theory.scope) noEncoding(UNSETTLED);
    this.sort = theory.query.declareSort("Reference");
    this.null = theory.query.declare("null", this.sort);
  }

  hasType(value: Term, type: Known): Term {
    const isNull = equals(value, this.null);
    const isInstance = type.tag === "object" ? TRUE : apply(this.entry(type).test, value);
    return type.nullable ? or(isNull, isInstance) : and(not(isNull), isInstance);
  }

  /** Of an array, as a sequence. */
  elements(array: Term, type: Known): Term {
    const entry = this.entry(type);
    entry.elements ??= this.declareField("elements", entry.type, make("seq", argument(type)));
    return apply(entry.elements, array);
  }

  /** A function from the values of one type to those of another, of which no more is known. */
  declareField(name: string, owner: Type, type: Type): Term {
    const { query, sorts } = this.theory;
    const e = new Encoder(this.theory).generic();
    const object = e.variable({ name: "object", type: owner });
    const symbol = query.declare(name, sorts.of(type), [object.sort]);
    const value = apply(symbol, object.symbol);
    const law = implies(hasType(e, object.symbol, owner), hasType(e, value, type));
    query.assume(quantified("forall", [object], law, [[value]]));
    return symbol;
  }

  private entry(written: Known): Heap["types"][number] {
    const type = { ...written, nullable: false };
    const known = this.types.find((other) => identical(other.type, type));
    if (known) return known;
    if (type.tag === "array" ? type.size !== 1 : type.symbol?.form !== "class") refuseType(type);
    if (type.symbol) this.theory.sorts.noteDeclaration(type.symbol);
    const entry = { type, test: this.theory.query.declare("is", "Bool", [this.sort]) };
    this.types.push(entry);
    return entry;
  }
}

export function isNotNull(e: Encoder, { value }: Encoded, type: Type): Term {
  return isReference(type) && shape(type).nullable ? not(equals(value, e.theory.heap.null)) : TRUE;
}

function isReadable(e: Encoder, object: Term): Term {
  return e.frame?.(object) ?? TRUE;
}

/** A sequence, or the elements of an array. Those must be readable, unless only their number counts. */
export function encodeElements(e: Encoder, node: Expression, areRead = true): Encoded & { type: Known } {
  const type = e.shapeOf(node);
  const whole = e.encode(node);
  if (type.tag !== "array") return { ...whole, type };
  const conditions = [isNotNull(e, whole, type), areRead ? isReadable(e, whole.value) : TRUE];
  return {
    ...strict(e.theory.heap.elements(whole.value, type), [whole], ...conditions),
    type: make("seq", argument(type)),
  };
}

/** A field, or a constant that each value has for itself. */
export function encodeField(
  e: Encoder,
  { member, substitution: written }: MemberUse,
  receiver: Encoded,
): Encoded {
  const { theory } = e;
  const { node, owner } = member;
  const substitution = e.instances(written);
  theory.query.declarations.add(node);
  if (!owner || owner.form === "trait" || owner.form === "iterator")
    noEncoding(`Fixity cannot give \`${member.name}\` to Z3`);
  if (node.kind === "constant" && node.value) {
    const inside = new Encoder(theory, new Map([["this", receiver.value]]), substitution, e.ground, member);
    const own = inside.encodeAs(node.value, member.type);
    return strict(own.value, [receiver, own]);
  }
  const [from, to] = [declared(owner), member.type].map((type) => substitute(type, substitution)) as [
    Type,
    Type,
  ];
  const symbol = theory.once(member, substitution, () => theory.heap.declareField(member.name, from, to));
  return strict(
    apply(symbol, receiver.value),
    [receiver],
    member.form === "field" ? isReadable(e, receiver.value) : TRUE,
  );
}

/** @param e Sees the parameters, and has no frame itself. */
export function frameOf(e: Encoder, reads: Expression[]): Frame {
  const lists = (part: Expression, object: Term): Term => {
    if (part.kind === "wildcard") return TRUE;
    const type = e.shapeOf(part);
    const { value } = e.encode(part);
    if (isCollection(type)) return membership(e.generic(), object, value, type);
    return isReference(type) ? equals(object, value) : e.refuse(part);
  };
  return (object) => or(FALSE, ...reads.map((part) => lists(part, object)));
}

/** Says that a callee reads nothing that its caller may not. */
export function readsWithin({ heap, query }: Theory, caller: Frame, callee: Frame): Term {
  const object = query.symbol("object");
  const isRead = and(not(equals(object, heap.null)), callee(object));
  return quantified("forall", [{ symbol: object, sort: heap.sort }], implies(isRead, caller(object)));
}
