import {
  allOf,
  and,
  apply,
  type Binding,
  bindingList,
  equals,
  FALSE,
  implies,
  ite,
  noEncoding,
  or,
  quantified,
  type Term,
  TRUE,
} from "../../../solver/terms";
import type { Constructor, Local } from "../check/names/symbols";
import { isFinite, isTotal, planLoops } from "../check/rules/bounds";
import { rangesOf } from "../check/rules/conditions";
import { argument, type Known, mentions, shape, substitute, substitutionOf, type Type } from "../check/types";
import type {
  Comprehension,
  Expression,
  Lambda,
  Let,
  Match,
  Pattern,
  Quantifier,
  Variable,
} from "../syntax/tree";
import { fits, hasType } from "./constraints";
import { type Encoded, type Encoder, strict, total } from "./encoder";
import { constantValue } from "./members";
import { membership } from "./operators";
import { isVariant } from "./sorts";

/** What the variables of a quantifier or a comprehension range over. */
interface Scope {
  inner: Encoder;
  /** The types, domains and ranges hold. */
  admits: Term;
  /** The domains and ranges are well-formed, given that the variables have their types. */
  defined: Term;
}

export function openScope(
  e: Encoder,
  variables: Variable[],
  termFor: (local: Local) => Term,
  ground: boolean,
): Scope {
  const scope = { inner: e, admits: TRUE, defined: TRUE };
  const restrict = ({ value, defined }: Encoded): void => {
    scope.defined = and(scope.defined, implies(scope.admits, defined));
    scope.admits = and(scope.admits, value);
  };
  for (const node of variables) {
    const local = e.model.local(node);
    const term = termFor(local);
    const domain = node.domain && scope.inner.encode(node.domain);
    if (domain && node.domain)
      restrict({ ...domain, value: membership(term, domain.value, e.shapeOf(node.domain)) });
    scope.inner = scope.inner.with([[local, term]], ground);
    restrict(total(ground ? TRUE : hasType(e, term, e.instance(local.type))));
    if (node.range) restrict(scope.inner.encode(node.range));
  }
  return scope;
}

function bind(e: Encoder, variables: Variable[]): Scope & { bindings: Binding[] } {
  const bindings: Binding[] = [];
  const termFor = (local: Local): Term => {
    // Z3's sets may be infinite. That is harmless only where the whole claim is "for all".
    if (mentions(e.instance(local.type), ({ tag }) => tag === "set"))
      noEncoding(`Fixity can let \`${local.name}\` range over sets only in a claim's outermost \`forall\``);
    bindings.push(e.variable(local));
    return (bindings.at(-1) as Binding).symbol;
  };
  return { ...openScope(e, variables, termFor, false), bindings };
}

export function encodeQuantifier(e: Encoder, { name, variables, body }: Quantifier): Encoded {
  const { inner, admits, defined, bindings } = bind(e, variables);
  const encoded = inner.encode(body);
  return {
    value:
      name.type === "forall"
        ? quantified("forall", bindings, implies(admits, encoded.value))
        : quantified("exists", bindings, and(admits, encoded.value)),
    defined: quantified("forall", bindings, and(defined, implies(admits, encoded.defined))),
  };
}

/** A lambda's body must be well-formed for all arguments, not only for those that it is given. */
export function definedEverywhere(e: Encoder, { parameters, body }: Lambda): Term {
  if (isTotal(e.model, body)) return TRUE;
  const { inner, admits, bindings } = bind(e, parameters);
  return quantified("forall", bindings, implies(admits, inner.encode(body).defined));
}

export function encodeComprehension(e: Encoder, node: Comprehension): Encoded {
  const { collection, variables, term } = node;
  e.sortOf(e.typeOf(node));
  if (
    collection === "set" &&
    !planLoops(e.model, variables, rangesOf(variables)).every(({ domain }) => isFinite(domain))
  ) {
    noEncoding(`Fixity cannot tell that ${e.model.code(node)} is finite`);
  }
  const { inner, admits, defined, bindings } = bind(e, variables);
  if (!term)
    return {
      value: apply("lambda", bindingList(bindings), admits),
      defined: quantified("forall", bindings, defined),
    };
  const image = inner.encode(term);
  const element = e.variable({ name: "x", type: argument(e.shapeOf(node)) });
  return {
    value: apply(
      "lambda",
      bindingList([element]),
      quantified("exists", bindings, and(admits, equals(element.symbol, image.value))),
    ),
    defined: quantified("forall", bindings, and(defined, implies(admits, image.defined))),
  };
}

interface Matching {
  matches: Term;
  /** The variables' values fit their declared types. */
  typed: Term;
  /** The literals are well-formed, whether or not they match. */
  defined: Term;
  bound: [Local, Term][];
}

function match(e: Encoder, pattern: Pattern, value: Term, type: Type): Matching {
  const meaning = e.model.meanings.get(pattern);
  const is = (literal: Encoded): Matching => ({
    matches: equals(value, literal.value),
    typed: TRUE,
    defined: literal.defined,
    bound: [],
  });
  if (pattern.kind === "literal pattern") return is(e.encode(pattern.value));
  if (pattern.kind === "or-pattern")
    return anyOf(pattern.alternatives.map((one) => match(e, one, value, type)));
  if (meaning?.is === "member use") return is(constantValue(e, meaning, pattern));
  if (pattern.kind === "variable" && !meaning) {
    const local = e.model.local(pattern);
    return {
      matches: TRUE,
      typed: fits(e, value, type, e.instance(local.type)),
      defined: TRUE,
      bound: [[local, value]],
    };
  }
  const origin = meaning?.is === "constructor" ? meaning.constructor : undefined;
  const variant =
    e.theory.sorts.variantsOf(type).find((candidate) => candidate.origin === origin) ?? e.refuse(pattern);
  const parts = pattern.kind === "constructor pattern" ? pattern.parts : [];
  const types = fieldTypes(shape(type), origin);
  const inner = parts.map((part, index) => {
    const selected = apply(variant.fields[index]?.selector ?? e.refuse(part), value);
    return match(e, part, selected, types[index] ?? e.refuse(part));
  });
  return {
    matches: allOf([isVariant(variant, value), ...inner.map(({ matches }) => matches)]),
    typed: allOf(inner.map(({ typed }) => typed)),
    defined: allOf(inner.map(({ defined }) => defined)),
    bound: inner.flatMap(({ bound }) => bound),
  };
}

function anyOf(alternatives: Matching[]): Matching {
  return {
    matches: or(...alternatives.map(({ matches }) => matches)),
    typed: alternatives.reduceRight((rest, { matches, typed }) => ite(matches, typed, rest), TRUE),
    defined: allOf(alternatives.map(({ defined }) => defined)),
    bound: [],
  };
}

/** What the subject's type says of its fields. A pattern's variable may ask for more, which must then be shown. */
function fieldTypes(subject: Known, constructor: Constructor | undefined): readonly Type[] {
  if (!constructor) return subject.args;
  return constructor.fields.map(({ type }) => substitute(type, substitutionOf(subject)));
}

/** Names a value that may be used many times. */
function shared(e: Encoder, node: Expression, name: string): Encoded {
  const encoded = e.encode(node);
  const worthIt = e.ground && encoded.value.length > 40;
  return worthIt
    ? { ...encoded, value: e.theory.query.define(name, e.sortOf(e.typeOf(node)), encoded.value) }
    : encoded;
}

export function encodeMatch(e: Encoder, node: Match): Encoded {
  const subject = shared(e, node.subject, "subject");
  let rest: Encoded | undefined;
  for (const { pattern, body } of node.cases.toReversed()) {
    const { matches, typed, defined, bound } = match(e, pattern, subject.value, e.typeOf(node.subject));
    const result = e.with(bound).encode(body);
    rest = {
      value: ite(matches, result.value, rest?.value ?? result.value),
      defined: and(defined, ite(matches, and(typed, result.defined), rest?.defined ?? FALSE)),
    };
  }
  return rest ? strict(rest.value, [subject, rest]) : e.refuse(node);
}

export function encodeLet(e: Encoder, node: Let): Encoded {
  const { binder, patterns, values, body } = node;
  if (binder !== ":=") return e.refuse(node);
  const parts = values.map((value, index) => {
    const pattern = patterns[index] as Pattern;
    const encoded = shared(e, value, pattern.kind === "variable" ? pattern.name.text : "value");
    const { matches, typed, bound } = match(e, pattern, encoded.value, e.typeOf(value));
    return { bound, ...strict(encoded.value, [encoded], matches, typed) };
  });
  const result = e.with(parts.flatMap(({ bound }) => bound)).encode(body);
  return strict(result.value, [...parts, result]);
}
