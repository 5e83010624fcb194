import { counted } from "../../../../syntax/diagnostic";
import type { Token } from "../../../../syntax/token";
import type { Pattern, Variable } from "../../syntax/tree";
import type { Checker } from "../checker";
import { isSignedLiteral } from "../expressions/literals";
import { memberUse } from "../expressions/names";
import { constructorOf } from "../names/datatypes";
import { constructorsNamed, entitiesNamed, findMember } from "../names/lookup";
import { type Constructor, isElided, type Local, type MemberUse } from "../names/symbols";
import { ANY, argument, base, declared, shape, substitute, substitutionOf, tuple, type Type } from "../types";
import { quoted } from "../types/text";

interface PatternRules extends Partial<Local> {
  /** In a `case`, a lone name may be a constructor or a constant. */
  refutable: boolean;
  inAlternative?: boolean;
}

/** Checks a pattern against the type of what it matches, and brings its variables into scope. */
export function checkPattern(
  c: Checker,
  pattern: Pattern,
  type: Type,
  rules: PatternRules,
  nested = false,
): void {
  c.model.types.set(pattern, type);
  switch (pattern.kind) {
    case "variable":
      return checkName(c, pattern, type, rules, nested);
    case "literal pattern":
      if (pattern.value.kind === "prefix")
        c.inference.atEnd(() => {
          if (shape(type).tag === "bv") c.error(pattern, "A pattern for a bit-vector cannot be negative");
        });
      if (!c.inference.comparable(c.infer(pattern.value), type)) c.assign(pattern.value, type, "The pattern");
      return;
    case "or-pattern":
      if (nested) c.error(pattern, "Alternatives cannot stand inside another pattern");
      for (const alternative of pattern.alternatives)
        checkPattern(c, alternative, type, { ...rules, inAlternative: true }, true);
      return;
    case "constructor pattern": {
      const fields = pattern.name
        ? constructorFields(c, pattern, pattern.name, type)
        : tupleFields(c, pattern, pattern.parts.length, type);
      const isCut = pattern.parts.some(({ kind }) => kind === "elision") || isElided(shape(type).symbol);
      if (fields && fields.length !== pattern.parts.length && !isCut) {
        c.error(pattern, `This pattern needs ${counted(fields.length, "part")}, not ${pattern.parts.length}`);
      }
      pattern.parts.forEach((part, index) => {
        const { type: inner = ANY, ghost = false } = fields?.[index] ?? {};
        checkPattern(c, part, inner, { ...rules, ghost: ghost || rules.ghost }, true);
      });
      return;
    }
    case "elision":
      c.afterElision = true;
      return;
    case "error":
  }
}

function checkName(
  c: Checker,
  node: Variable,
  type: Type,
  { refutable, inAlternative, ...details }: PatternRules,
  nested: boolean,
): void {
  const { name } = node;
  if ((refutable || nested) && !node.type) {
    const constant = refutable ? literalConstant(c, node) : undefined;
    if (!(constant && base(type).tag === "unknown") && findConstructor(c, name, type)) {
      const count = constructorFields(c, node, name, type)?.length ?? 0;
      if (count > 0)
        c.error(name, `The pattern \`${name.text}\` needs ${counted(count, "part")} in parentheses`);
      return;
    }
    if (constant) {
      c.model.meanings.set(node, constant);
      const { type: own } = constant.member;
      if (c.inference.comparable(own, type) || shape(own).tag === shape(type).tag) return;
      c.error(name, `\`${name.text}\` is ${quoted(own)}, but the matched value is ${quoted(type)}`);
      return;
    }
  }
  if (inAlternative && name.text !== "_" && shape(type).tag !== "any")
    c.error(name, "A pattern with alternatives cannot bind variables");
  const local = c.variable(node, { ...details, ghost: details.ghost ?? false });
  if (!c.inference.fits(type, local.type) && !(refutable && c.inference.comparable(type, local.type))) {
    c.error(node, `\`${name.text}\` is declared as ${quoted(local.type)}, but its value is ${quoted(type)}`);
  }
  // In a value of an unknown type, a name that comes twice must be a constructor.
  if (!(shape(type).tag === "any" && c.isDeclaredHere(name.text))) c.declare(local);
}

/** A constant whose value is a literal stands for that literal. */
function literalConstant(c: Checker, node: Variable): MemberUse | undefined {
  const own = c.place.owner && findMember(declared(c.place.owner), node.name.text);
  const member = own?.member ?? entitiesNamed(c.module, node.name.text)[0];
  if (member?.is !== "member" || member.node.kind !== "constant" || !member.isStatic) return undefined;
  const { value } = member.node;
  if (value && (value.kind === "literal" || isSignedLiteral(value)))
    return memberUse(c, member, "none", own?.holder, node);
  if (value)
    c.error(node, `The value of the constant \`${member.name}\` is not a literal, so it cannot be a pattern`);
  return undefined;
}

/** The matched type says which constructor is meant. If it is not known yet, the constructor says which type. */
function findConstructor(c: Checker, name: Token, type: Type): Constructor | undefined {
  if (base(type).tag === "unknown" && shape(type).tag === "any") {
    const [only] = constructorsNamed(c.module, name.text);
    if (only) c.inference.fits(declared(only.owner, c.omitted(only.owner.parameters.length)), type);
  }
  return constructorOf(shape(type).symbol, name.text);
}

type Field = Pick<Local, "type" | "ghost">;

function constructorFields(c: Checker, pattern: Pattern, name: Token, type: Type): Field[] | undefined {
  const constructor = findConstructor(c, name, type);
  if (!constructor) {
    const mayBeUndeclared = shape(type).tag === "any" && !c.module.incomplete && c.lacks(name.text);
    if (base(type).tag !== "any" && !c.module.incomplete && !mayBeUndeclared && !isElided(shape(type).symbol))
      c.error(name, `\`${name.text}\` is not a constructor of ${quoted(type)}`);
    return undefined;
  }
  const substitution = substitutionOf(shape(type));
  c.model.meanings.set(pattern, { is: "constructor", constructor, substitution });
  return constructor.fields.map((field) => ({
    type: substitute(field.type, substitution),
    ghost: field.ghost,
  }));
}

function tupleFields(c: Checker, pattern: Pattern, count: number, type: Type): Field[] | undefined {
  if (base(type).tag === "unknown" && count !== 1) c.inference.fits(tuple(c.omitted(count)), type);
  const known = shape(type);
  if (known.tag === "tuple")
    return known.args.map((_, index) => ({
      type: argument(known, index),
      ghost: known.ghosts?.[index] ?? false,
    }));
  if (known.tag !== "any")
    c.error(
      pattern,
      count === 1
        ? "A pattern cannot stand in parentheses"
        : `This pattern is a tuple, but the matched value is ${quoted(type)}`,
    );
  return undefined;
}
