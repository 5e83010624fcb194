import { apply, applyAll, ite, or, type Term } from "../../../solver/terms";
import { type SyntaxNode, withoutParentheses } from "../../../syntax/node";
import { isRotation } from "../check/expressions/built-ins";
import type { Local, Meaning, MemberUse, Substitution } from "../check/names/symbols";
import { argument, declared, substitute, substitutionOf, type Type } from "../check/types";
import type { Call, Expression, FieldUpdate, Member, Name } from "../syntax/tree";
import { definedEverywhere } from "./binders";
import { type Encoded, Encoder, strict, total } from "./encoder";
import { encodeShift } from "./operators";
import { isVariant, type Variant } from "./sorts";
import { declareWitness } from "./witnesses";

type Reference = Name | Member;

function subjectOf(e: Encoder, node: Reference): Encoded {
  return node.kind === "member" ? e.encode(node.target) : total(e.values.get("this") ?? e.refuse(node));
}

function discarded(e: Encoder, { discardedReceiver }: MemberUse): Encoded[] {
  return discardedReceiver ? [e.encode(discardedReceiver)] : [];
}

function subjectType(e: Encoder, node: Reference, meaning: Meaning): Type {
  if (node.kind === "member") return e.typeOf(node.target);
  if (meaning.is === "destructor") return e.instance(declared(meaning.owner));
  return meaning.is === "discriminator" ? e.instance(declared(meaning.constructor.owner)) : e.refuse(node);
}

export function encodeReference(e: Encoder, node: Reference): Encoded {
  const meaning = e.model.meanings.get(node);
  switch (meaning?.is) {
    case "member use": {
      const constant = constantValue(e, meaning, node);
      return strict(constant.value, [...discarded(e, meaning), constant]);
    }
    case "constructor":
      return encodeConstruction(e, node, meaning);
    case "discriminator": {
      const subject = subjectOf(e, node);
      const variant = e.theory.sorts
        .variantsOf(subjectType(e, node, meaning))
        .find(({ origin }) => origin === meaning.constructor);
      return strict(isVariant(variant ?? e.refuse(node), subject.value), [subject]);
    }
    case "destructor":
    case "component": {
      const subject = subjectOf(e, node);
      const select = ({ fields }: Variant): Term =>
        apply(fields.find(({ name }) => name === node.name.text)?.selector ?? "", subject.value);
      return byVariant(e, subject, subjectType(e, node, meaning), [node.name.text], select);
    }
    case "built-in": {
      if (meaning.name !== "Floor" || meaning.owner.tag !== "real") return e.refuse(node);
      const subject = subjectOf(e, node);
      return strict(apply("to_int", subject.value), [subject]);
    }
    default:
      return e.refuse(node);
  }
}

/** Works on whichever of the constructors with these fields made the subject. */
function byVariant(
  e: Encoder,
  subject: Encoded,
  type: Type,
  names: string[],
  then: (variant: Variant) => Term,
): Encoded {
  const variants = e.theory.sorts
    .variantsOf(type)
    .filter(({ fields }) => names.every((name) => fields.some((field) => field.name === name)));
  const [first, ...others] = variants as [Variant, ...Variant[]];
  const value = others.reduce(
    (rest, variant) => ite(isVariant(variant, subject.value), then(variant), rest),
    then(first),
  );
  return strict(value, [subject], or(...variants.map((variant) => isVariant(variant, subject.value))));
}

export function encodeFieldUpdate(e: Encoder, node: FieldUpdate): Encoded {
  const subject = e.encode(node.target);
  const type = e.shapeOf(node);
  const fields = type.symbol?.constructors.flatMap((constructor) => constructor.fields) ?? [];
  const updates = new Map(
    node.updates.map(({ name, value }) => {
      const field = fields.find((candidate) => candidate.name === name.text);
      return [
        name.text,
        field ? e.encodeAs(value, substitute(field.type, substitutionOf(type))) : e.encode(value),
      ];
    }),
  );
  const rebuild = ({ symbol, fields: own }: Variant): Term =>
    applyAll(
      symbol,
      own.map(({ name, selector }) => updates.get(name)?.value ?? apply(selector, subject.value)),
    );
  const result = byVariant(e, subject, type, [...updates.keys()], rebuild);
  return strict(result.value, [result, ...updates.values()]);
}

function instantiated(e: Encoder, substitution: Substitution): Substitution {
  return new Map(Array.from(substitution, ([parameter, type]) => [parameter, e.instance(type)]));
}

export function constantValue(e: Encoder, { member, substitution }: MemberUse, at: SyntaxNode): Encoded {
  const { node } = member;
  if (node.kind !== "constant" || !member.isStatic) return e.refuse(at);
  if (node.value)
    return new Encoder(e.theory, new Map(), instantiated(e, substitution)).encodeAs(node.value, member.type);
  if (substitution.size > 0) return e.refuse(at);
  const { constants } = e.theory;
  const term = constants.get(member) ?? declareWitness(e, member);
  constants.set(member, term);
  return total(term);
}

/** The values of the parameters. Defaults may use the other parameters. */
function encodeArguments(
  e: Encoder,
  call: SyntaxNode,
  parameters: Local[],
  substitution: Substitution,
  receiver?: Term,
): Encoded[] {
  const bound = e.model.bindings.get(call) ?? [];
  const known = new Map<Local, Encoded>();
  parameters.forEach((parameter, index) => {
    const value = bound[index];
    if (value) known.set(parameter, e.encodeAs(value, substitute(parameter.type, substitution)));
  });
  return parameters.map((parameter) => {
    const values = new Map<Local | "this", Term>(Array.from(known, ([local, { value }]) => [local, value]));
    if (receiver) values.set("this", receiver);
    const callee = new Encoder(e.theory, values, instantiated(e, substitution), e.ground);
    const encoded = known.get(parameter) ?? callee.encodeAs(parameter.default as Expression, parameter.type);
    known.set(parameter, encoded);
    return encoded;
  });
}

function encodeConstruction(
  e: Encoder,
  node: Expression,
  { constructor, substitution }: Extract<Meaning, { is: "constructor" }>,
): Encoded {
  const variant =
    e.theory.sorts.variantsOf(e.typeOf(node)).find(({ origin }) => origin === constructor) ?? e.refuse(node);
  const parts = encodeArguments(e, node, constructor.fields, substitution);
  return strict(
    applyAll(
      variant.symbol,
      parts.map(({ value }) => value),
    ),
    parts,
  );
}

export function encodeCall(e: Encoder, node: Call): Encoded {
  const callee = node.callee as Reference;
  const meaning = e.model.meanings.get(callee);
  if (meaning?.is === "constructor") return encodeConstruction(e, node, meaning);
  if (meaning?.is === "member use" && meaning.member.form === "function" && !callee.depth) {
    const receiver = meaning.receiver === "none" ? [] : [subjectOf(e, callee)];
    const parts = [
      ...receiver,
      ...encodeArguments(e, node, meaning.member.parameters, meaning.substitution, receiver[0]?.value),
    ];
    const result = e.theory.functions.call(
      e,
      meaning.member,
      instantiated(e, meaning.substitution),
      parts.map(({ value }) => value),
    );
    return strict(result.value, [...discarded(e, meaning), ...parts, result]);
  }
  const parts = node.arguments.map(({ value }, index) =>
    e.encodeAs(value, argument(e.shapeOf(callee), index)),
  );
  const count = parts[0];
  const amount = node.arguments[0]?.value;
  if (meaning?.is === "built-in" && isRotation(meaning.name) && count && amount) {
    return encodeShift(e, meaning.name, node, [subjectOf(e, callee), count], amount);
  }
  const lambda = withoutParentheses(node.callee);
  if (lambda.kind === "lambda" && lambda.clauses.length === 0) {
    const bound = lambda.parameters.map(
      (parameter, index) => [e.model.local(parameter), (parts[index] as Encoded).value] as const,
    );
    const result = e.with(bound).encode(lambda.body);
    return strict(result.value, parts, definedEverywhere(e, lambda));
  }
  // The only variables of a function type that have a term are free ones, which stand for any function.
  const free = meaning?.is === "local" ? e.values.get(meaning.local) : undefined;
  return strict(
    applyAll(
      free ?? e.refuse(node),
      parts.map(({ value }) => value),
    ),
    parts,
  );
}
