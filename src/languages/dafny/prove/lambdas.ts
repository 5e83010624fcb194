// Functions as values.
import {
  allOf,
  and,
  apply,
  bindingList,
  equals,
  FALSE,
  implies,
  quantified,
  symbolsOf,
  type Term,
  TRUE,
} from "../../../solver/terms";
import { withoutParentheses } from "../../../syntax/node";
import { isTotal } from "../check/rules/bounds";
import { clauseExpressions, type Expression, type Lambda, type Member, type Name } from "../syntax/tree";
import { conjunction } from "./applications";
import { bind } from "./binders";
import { closure } from "./closures";
import { hasType } from "./constraints";
import { type Encoded, type Encoder, strict, total, valuesOf } from "./encoder";
import { discarded, subjectOf } from "./members";

/** An expression that is called. */
interface Callable {
  /** The expression itself is well-formed. */
  defined: Term;
  /** The operands must have the types of its parameters. */
  applyTo: (operands: Term[]) => Encoded;
}

export function encodeFunction(e: Encoder, written: Expression): Callable {
  const node = withoutParentheses(written);
  if (node.kind === "lambda") return lambdaAsCallable(e, node);
  const meaning = e.model.meanings.get(node);
  if (meaning?.is === "member use" && meaning.member.form === "function") {
    const receiver = meaning.receiver === "none" ? [] : [subjectOf(e, node as Name | Member)];
    const substitution = e.instances(meaning.substitution);
    return {
      defined: strict("", [...discarded(e, meaning), ...receiver]).defined,
      applyTo: (operands) =>
        e.theory.functions.call(e, meaning.member, substitution, [...valuesOf(receiver), ...operands]),
    };
  }
  const { value, defined } = e.encode(node);
  return { defined, applyTo: (operands) => total(apply("select", value, ...operands)) };
}

function lambdaAsCallable(e: Encoder, node: Lambda): Callable {
  const { parameters, clauses, body } = node;
  if (clauses.some(({ name }) => name.type !== "requires")) return e.refuse(node);
  const conditions = clauseExpressions(clauses, "requires");
  const applyTo = (operands: Term[]): Encoded => {
    const inner = e.with(
      parameters.map((parameter, index) => [e.model.local(parameter), operands[index] ?? ""]),
    );
    return { value: inner.encode(body).value, defined: conjunction(inner, conditions).value };
  };
  if (conditions.length === 0 && isTotal(e.model, body)) return { defined: TRUE, applyTo };
  // Its body must be well-formed for all arguments, not only for those that it is given, and may read nothing.
  const { inner, admits, bindings } = bind(
    e.within(() => FALSE),
    parameters,
  );
  const required = conjunction(inner, conditions);
  const everywhere = and(required.defined, implies(required.value, inner.encode(body).defined));
  return { defined: quantified("forall", bindings, implies(admits, everywhere)), applyTo };
}

/** A lambda, or the name of a function, that is passed on. It must be total. */
export function encodeLambda(e: Encoder, node: Expression): Encoded {
  const type = e.shapeOf(node);
  e.sortOf(type);
  const parameters = type.args.slice(0, -1);
  const bindings = parameters.map((parameter) => e.variable({ name: "x", type: parameter }));
  const operands = symbolsOf(bindings);
  const resultIn = (outer: Encoder): Encoded => encodeFunction(outer.with([], false), node).applyTo(operands);
  const accepted = allOf(parameters.map((parameter, index) => hasType(e, operands[index] ?? "", parameter)));
  const result = resultIn(e);
  const defined = and(
    encodeFunction(e, node).defined,
    quantified("forall", bindings, implies(accepted, result.defined)),
  );
  if (e.theory.scope !== undefined)
    return { value: apply("lambda", bindingList(bindings), result.value), defined };
  const value = closure(e, node, type, (inner, self) => {
    const call = apply("select", self, ...operands);
    return quantified("forall", bindings, equals(call, resultIn(inner).value), [[call]]);
  });
  return { value, defined };
}
