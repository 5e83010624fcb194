import type { OperationName } from "../../../solver/collections";
import { allOf, and, apply, type Binding, noEncoding, type Term, TRUE } from "../../../solver/terms";
import type { SyntaxNode } from "../../../syntax/node";
import type { Model } from "../check/model";
import type { Local, Member, Substitution } from "../check/names/symbols";
import { type Known, mentions, shape, substitute, type Type } from "../check/types";
import type { Expression } from "../syntax/tree";
import { fits } from "./constraints";
import { encodeExpression } from "./expressions";
import type { Frame } from "./heap";
import { isCollection, requireEquality } from "./sorts";
import type { Theory } from "./theory";

/** An expression's value, and when it has one. Where it is ill-formed, `value` is just some term. */
export interface Encoded {
  value: Term;
  defined: Term;
}

export function total(value: Term): Encoded {
  return { value, defined: TRUE };
}

/** A value made from parts that are all evaluated. */
export function strict(value: Term, parts: Encoded[], ...conditions: Term[]): Encoded {
  return { value, defined: allOf([...parts.map(({ defined }) => defined), ...conditions]) };
}

/** Says that a condition is well-formed and true. */
export function holds({ defined, value }: Encoded): Term {
  return and(defined, value);
}

export function valuesOf(parts: Encoded[]): Term[] {
  return parts.map(({ value }) => value);
}

/** Longer terms get a name where they may be repeated. */
const SHORT = 40;

/** Encodes expressions under some bindings. Binding more makes a new encoder. */
export class Encoder {
  /**
   * @param substitution The type arguments of the generic declaration that is being encoded.
   * @param ground No SMT variable is bound around here, so facts about its terms can be assumed outright.
   * @param member The function or lemma that is being encoded.
   * @param frame What may be read, if not everything.
   */
  constructor(
    readonly theory: Theory,
    readonly values: ReadonlyMap<Local | "this", Term> = new Map(),
    readonly substitution: Substitution = new Map(),
    readonly ground = true,
    readonly member?: Member,
    readonly frame?: Frame,
  ) {}

  get model(): Model {
    return this.theory.model;
  }

  encode(node: Expression): Encoded {
    return encodeExpression(this, node);
  }

  /** Also requires that the value fits the type's constraints. */
  encodeAs(node: Expression, type: Type): Encoded {
    const encoded = this.encode(node);
    return strict(
      encoded.value,
      [encoded],
      fits(this, encoded.value, this.typeOf(node), this.instance(type)),
    );
  }

  with(bindings: Iterable<readonly [Local | "this", Term]>, ground = this.ground): Encoder {
    return this.withOnly([...this.values, ...bindings], ground);
  }

  withOnly(bindings: Iterable<readonly [Local | "this", Term]>, ground = this.ground): Encoder {
    return new Encoder(this.theory, new Map(bindings), this.substitution, ground, this.member, this.frame);
  }

  within(frame: Frame | undefined): Encoder {
    return new Encoder(this.theory, this.values, this.substitution, this.ground, this.member, frame);
  }

  /** Sees no variables, and takes types as they are. */
  generic(): Encoder {
    return new Encoder(this.theory, new Map(), new Map(), false);
  }

  /** An SMT variable for a quantifier or a definition. */
  variable({ name, type }: Pick<Local, "name" | "type">): Binding {
    return { symbol: this.theory.query.symbol(name), sort: this.sortOf(type) };
  }

  /** A term that can be used many times. */
  named(name: string, type: Type, term: Term): Term {
    return this.ground && term.length > SHORT
      ? this.theory.query.define(name, this.sortOf(type), term)
      : term;
  }

  instance(type: Type): Type {
    return substitute(type, this.substitution);
  }

  /** The type arguments of a use, in terms of those that are in force. */
  instances(substitution: Substitution): Substitution {
    return new Map(Array.from(substitution, ([parameter, type]) => [parameter, this.instance(type)]));
  }

  typeOf(node: SyntaxNode): Type {
    return this.instance(this.model.typeOf(node));
  }

  shapeOf(node: SyntaxNode): Known {
    return shape(this.typeOf(node));
  }

  sortOf(type: Type): string {
    return this.theory.sorts.of(this.instance(type));
  }

  /** An operation on collections that hold what `type` does. */
  operate(name: OperationName, type: Known, ...operands: Term[]): Term {
    return this.theory.collections.apply(name, this.theory.sorts.contentsOf(type), operands, this.ground);
  }

  equal(type: Type, a: Term, b: Term): Term {
    requireEquality(type);
    const known = shape(type);
    // Z3 asks whether two collections have the same elements only where they are compared themselves.
    if (known.tag === "tuple" && this.theory.query.usesPatterns && mentions(known, isCollection)) {
      const fields = this.theory.sorts.variantsOf(known).flatMap((variant) => variant.fields);
      return allOf(
        fields.map(({ selector, type: own }) => this.equal(own, apply(selector, a), apply(selector, b))),
      );
    }
    return this.theory.collections.equal(this.theory.sorts.of(type), a, b);
  }

  refuse(node: SyntaxNode): never {
    return noEncoding(`Fixity cannot give ${this.model.code(node)} to Z3`);
  }
}
