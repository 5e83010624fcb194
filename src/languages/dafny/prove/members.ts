import { and, apply, applyAll, ite, noEncoding, or, type Term } from "../../../solver/terms";
import { type SyntaxNode } from "../../../syntax/node";
import { isRotation } from "../check/expressions/built-ins";
import type { Local, Meaning, MemberUse, Substitution } from "../check/names/symbols";
import { argument, declared, substitute, substitutionOf, type Type } from "../check/types";
import type { Call, Expression, FieldUpdate, Member, Name } from "../syntax/tree";
import { sizeOf } from "./collections";
import { encodeView } from "./comprehensions";
import { type Encoded, Encoder, strict, total, valuesOf } from "./encoder";
import { isRevealed } from "./exports";
import { encodeElements, encodeField, isNotNull } from "./heap";
import { encodeFunction, encodeLambda } from "./lambdas";
import { encodeLemmaCall } from "./lemmas";
import { encodeShift } from "./operators";
import { isVariant, type Variant } from "./sorts";
import { declareWitness } from "./witnesses";

type Reference = Name | Member;

export function subjectOf(e: Encoder, node: Reference): Encoded {
  if (node.kind !== "member") return total(e.values.get("this") ?? e.refuse(node));
  const subject = e.encode(node.target);
  return strict(subject.value, [subject], isNotNull(e, subject, e.typeOf(node.target)));
}

export function discarded(e: Encoder, { discardedReceiver }: MemberUse): Encoded[] {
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
      if (meaning.member.form === "function") return encodeLambda(e, node);
      if (meaning.receiver !== "none") return encodeField(e, meaning, subjectOf(e, node));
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
      if (node.kind !== "member") return e.refuse(node);
      const type = e.shapeOf(node.target);
      if (type.tag === "array") {
        const elements = encodeElements(e, node.target, false);
        return strict(sizeOf(e, elements.value, elements.type), [elements]);
      }
      const subject = subjectOf(e, node);
      if (type.tag === "real") return strict(apply("to_int", subject.value), [subject]);
      if (type.tag !== "map" && type.tag !== "imap") return e.refuse(node);
      if (meaning.name === "Keys") return strict(e.operate("map.keys", type, subject.value), [subject]);
      return strict(
        encodeView(e, node, (inner) => subjectOf(inner, node).value, type, meaning.name),
        [subject],
      );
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

export function constantValue(e: Encoder, { member, substitution }: MemberUse, at: SyntaxNode): Encoded {
  const { node } = member;
  if (node.kind !== "constant" || !member.isStatic) return e.refuse(at);
  e.theory.query.declarations.add(node);
  if (!isRevealed(member, e.theory.module))
    noEncoding(`Its module does not reveal the value of \`${member.name}\``);
  if (node.value)
    return new Encoder(e.theory, new Map(), e.instances(substitution)).encodeAs(node.value, member.type);
  if (substitution.size > 0) return e.refuse(at);
  const { constants } = e.theory;
  e.theory.noteUnknown(member);
  const term = constants.get(member) ?? declareWitness(e, member, true);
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
  member?: MemberUse["member"],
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
    const callee = new Encoder(e.theory, values, e.instances(substitution), e.ground, member, e.frame);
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
  if (meaning?.is === "member use" && meaning.member.form === "method") return encodeLemmaCall(e, node);
  if (meaning?.is === "member use" && meaning.member.form === "function") {
    const operands = encodeOperands(e, node, meaning);
    const result = e.theory.functions.call(
      e,
      meaning.member,
      e.instances(meaning.substitution),
      operands.terms,
    );
    return { value: result.value, defined: and(operands.defined, result.defined) };
  }
  const parts = node.arguments.map(({ value }, index) =>
    e.encodeAs(value, argument(e.shapeOf(callee), index)),
  );
  const count = parts[0];
  const amount = node.arguments[0]?.value;
  if (meaning?.is === "built-in" && isRotation(meaning.name) && count && amount) {
    return encodeShift(e, meaning.name, node, [subjectOf(e, callee), count], amount);
  }
  const { defined, applyTo } = encodeFunction(e, node.callee);
  const result = applyTo(valuesOf(parts));
  return strict(result.value, [...parts, result], defined);
}

/** The receiver, if there is one, and the arguments of a call of a function or a lemma. */
export function encodeOperands(e: Encoder, node: Call, use: MemberUse): { terms: Term[]; defined: Term } {
  const callee = node.callee as Reference;
  if (callee.depth) return e.refuse(node);
  const receiver = use.receiver === "none" ? [] : [subjectOf(e, callee)];
  const parts = [
    ...receiver,
    ...encodeArguments(e, node, use.member.parameters, use.substitution, receiver[0]?.value, use.member),
  ];
  return { terms: valuesOf(parts), defined: strict("", [...discarded(e, use), ...parts]).defined };
}
