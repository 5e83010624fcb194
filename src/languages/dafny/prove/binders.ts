import {
  allOf,
  and,
  apply,
  type Binding,
  FALSE,
  implies,
  ite,
  or,
  quantified,
  type Term,
  TRUE,
} from "../../../solver/terms";
import { OPEN_CHOICE } from "../../obligation";
import type { Constructor, Local } from "../check/names/symbols";
import { type Known, shape, substitute, substitutionOf, type Type } from "../check/types";
import type { Expression, Let, Match, Pattern, Quantifier, Variable } from "../syntax/tree";
import { closure } from "./closures";
import { membership } from "./collections";
import { fits, hasType } from "./constraints";
import { type Encoded, type Encoder, strict, total } from "./encoder";
import { constantValue } from "./members";
import { isVariant } from "./sorts";
import { noteStrayValues } from "./witnesses";

/** What the variables of a quantifier or a comprehension range over. */
interface Scope {
  inner: Encoder;
  /** The types, domains and ranges hold. */
  admits: Term;
  /** The domains and ranges are well-formed, given that the variables have their types. */
  defined: Term;
}

/** @param areGiven The terms are known to have their types. Otherwise they are bound variables. */
export function openScope(
  e: Encoder,
  variables: Variable[],
  termFor: (local: Local) => Term,
  areGiven: boolean,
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
      restrict({ ...domain, value: membership(scope.inner, term, domain.value, e.shapeOf(node.domain)) });
    scope.inner = scope.inner.with([[local, term]], areGiven && e.ground);
    restrict(total(areGiven ? TRUE : hasType(e, term, e.instance(local.type))));
    if (node.range) restrict(scope.inner.encode(node.range));
  }
  return scope;
}

export function bind(e: Encoder, variables: Variable[]): Scope & { bindings: Binding[] } {
  const bindings: Binding[] = [];
  const termFor = (local: Local): Term => {
    noteStrayValues(e, local.name, e.instance(local.type));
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

interface Matching {
  matches: Term;
  /** The variables' values fit their declared types. */
  typed: Term;
  /** The literals are well-formed, whether or not they match. */
  defined: Term;
  bound: [Local, Term][];
}

export function match(e: Encoder, pattern: Pattern, value: Term, type: Type): Matching {
  const meaning = e.model.meanings.get(pattern);
  const is = (literal: Encoded): Matching => ({
    matches: e.equal(type, value, literal.value),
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
export function shared(e: Encoder, node: Expression, name: string): Encoded {
  const encoded = e.encode(node);
  return { ...encoded, value: e.named(name, e.model.typeOf(node), encoded.value) };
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

/** Binds the variables of patterns, which must match. */
export function destructure(
  e: Encoder,
  patterns: Pattern[],
  values: Expression[],
): { bound: [Local, Term][]; defined: Term } {
  const parts = values.map((value, index) => {
    const pattern = patterns[index] as Pattern;
    const encoded = shared(e, value, pattern.kind === "variable" ? pattern.name.text : "value");
    const { matches, typed, bound } = match(e, pattern, encoded.value, e.typeOf(value));
    return { bound, defined: and(encoded.defined, matches, typed) };
  });
  return { bound: parts.flatMap(({ bound }) => bound), defined: allOf(parts.map(({ defined }) => defined)) };
}

export function encodeLet(e: Encoder, node: Let): Encoded {
  if (node.binder === ":|") return encodeChoice(e, node);
  if (node.binder !== ":=") return e.refuse(node);
  const { bound, defined } = destructure(e, node.patterns, node.values);
  const result = e.with(bound).encode(node.body);
  return { value: result.value, defined: and(defined, result.defined) };
}

/** Z3 is told no more of the choice than that it meets the condition, and is the same whenever the variables are. */
function encodeChoice(e: Encoder, node: Let): Encoded {
  const [variable, other] = node.patterns;
  const [condition] = node.values as [Expression];
  if (variable?.kind !== "variable" || other || (e.theory.scope && !e.ground)) return e.refuse(node);
  const local = e.model.local(variable);
  const candidate = (outer: Encoder): Encoded & { bindings: Binding[] } => {
    const { inner, admits, bindings } = bind(outer, [variable]);
    const { value, defined } = inner.encode(condition);
    return { bindings, value: and(admits, value), defined: implies(admits, defined) };
  };
  const law = (inner: Encoder, self: Term): Term => {
    const { bindings, value } = candidate(inner);
    const suits = and(
      hasType(inner, self, e.instance(local.type)),
      inner.with([[local, self]]).encode(condition).value,
    );
    return implies(quantified("exists", bindings, value), suits);
  };
  const chosen = e.theory.scope ? someValue(e, local, law) : closure(e, node, local.type, law);
  const { bindings, value, defined } = candidate(e);
  const isCompiled = e.member?.ghost === false && !node.ghost;
  const isOnly = (): Term =>
    implies(value, e.equal(e.instance(local.type), bindings[0]?.symbol ?? "", chosen));
  const result = e.with([[local, chosen]]).encode(node.body);
  return strict(
    result.value,
    [result],
    quantified("forall", bindings, and(defined, isCompiled ? isOnly() : TRUE)),
    quantified("exists", bindings, value),
  );
}

/** Z3 finds no counterexample under the quantified law of a closure. */
function someValue(e: Encoder, { name, type }: Local, law: (e: Encoder, value: Term) => Term): Term {
  const { query } = e.theory;
  const value = query.declare(name, e.sortOf(type));
  query.assume(law(e, value));
  query.approximation ??= OPEN_CHOICE;
  return value;
}
