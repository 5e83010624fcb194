import { counted } from "../../../../syntax/diagnostic";
import { withoutParentheses } from "../../../../syntax/node";
import type { Token } from "../../../../syntax/token";
import { literalKey } from "../../syntax/literals";
import { prefixName } from "../../syntax/operators";
import {
  type ClassPattern,
  type Expression,
  type Form,
  isElision,
  type Pattern,
  type Test,
} from "../../syntax/tree";
import type { Checker } from "../checker";
import { infer, literalType } from "../expressions";
import { checkAccess, inferClass } from "../expressions/members";
import type { Class } from "../names/classes";
import type { Field } from "../names/definitions";
import { fieldType } from "../names/members";
import type { Scope } from "../names/scope";
import { type ClassType, freeInstance, type Type, TypeVariable, UNKNOWN, viewsOf } from "../types";
import { mayChange } from "../types/mutability";
import { subtype } from "../types/subtyping";
import { typeText } from "../types/text";
import { ANYTHING, OPAQUE, type Shape } from "./coverage";
import { hasOnlyTraitBounds, narrow } from "./narrowing";

/** The names that one pattern binds. */
export type Bound = Map<string, { name: Token; type: Type; isField?: boolean }>;

export function checkTest(c: Checker, node: Test): Type {
  const subject = infer(c, node.target);
  const shape = shapeOf(c, node.pattern, subject, new Map());
  if (cannotFail(shape))
    c.error(
      node,
      `Every \`${typeText(subject)}\` matches ${c.quote(node.pattern)}, so Skip refuses the \`${node.kind}\``,
    );
  return node.kind === "is" ? c.builtIn("Bool") : (c.types.get(node.pattern) ?? subject);
}

function cannotFail(shape: Shape): boolean {
  return shape === ANYTHING || (shape.total === true && [...shape.parts.values()].every(cannotFail));
}

/** Checks a pattern, and gives it the type of what it matches. */
export function shapeOf(c: Checker, pattern: Pattern, subject: Type, bound: Bound): Shape {
  c.types.set(pattern, subject);
  switch (pattern.kind) {
    case "name pattern": {
      const shape = pattern.pattern ? shapeOf(c, pattern.pattern, subject, bound) : ANYTHING;
      const type = c.types.get(pattern.pattern ?? pattern) ?? subject;
      const { name } = pattern;
      if (bound.has(name.text)) c.error(name, `This pattern binds \`${name.text}\` twice`);
      else if (name.text !== "_") bound.set(name.text, { name, type });
      c.types.set(pattern, type);
      return shape;
    }
    case "literal pattern": {
      const type = literalType(c, pattern) as ClassType;
      if (!subtype(subject, type)) return mismatch(c, pattern, subject);
      return { class: type.class, literal: literalKey(pattern.name, pattern.negative), parts: new Map() };
    }
    case "constant pattern":
      return constantShape(c, pattern, pattern.constant, subject);
    case "tuple pattern":
      return tupleShape(c, pattern, pattern.items, subject, bound);
    case "class pattern":
      return classShape(c, pattern, subject, bound);
    case "elision":
      c.noteElision(pattern);
      return OPAQUE;
    default:
      return OPAQUE;
  }
}

function mismatch(c: Checker, pattern: Pattern, subject: Type): Shape {
  const message = `${c.quote(pattern)} can never match a value of type \`${typeText(subject)}\``;
  const isChild = viewsOf(subject)?.some((view) => view.class.node.kind === "child");
  const note = "A constructor call has the type of its own class. To widen it, write `(value : Base)`.";
  c.error(pattern, { message, note: isChild && pattern.kind === "class pattern" ? note : undefined });
  return OPAQUE;
}

function constantShape(c: Checker, pattern: Pattern, constant: Expression, subject: Type): Shape {
  const type = inferClass(c, constant);
  if (c.bindings.get(constant)?.kind === "class") {
    const fixes = [{ start: pattern.end, end: pattern.end, text: " _", title: "Add `_`" }];
    c.error(pattern, {
      message: `${c.quote(pattern)} is a class, so its fields or \`_\` must follow`,
      fixes,
    });
    return OPAQUE;
  }
  if (!subtype(type, subject) && !subtype(subject, type)) return mismatch(c, pattern, subject);
  const literal = literalBehind(c.context.scope, constant);
  return literal !== undefined && type.kind === "class"
    ? { class: type.class, literal, parts: new Map() }
    : OPAQUE;
}

/** The literal that a constant is declared as, perhaps by way of other constants. */
function literalBehind(start: Scope, constant: Expression): string | undefined {
  let scope = start;
  let node = constant;
  const seen = new Set<Expression>();
  while (!seen.has(node)) {
    seen.add(node);
    node = withoutParentheses<Form>(node);
    const operand = node.kind === "prefix" && prefixName(node.operator) === "negate" ? node.operand : node;
    if (operand.kind === "literal") return literalKey(operand.name, operand !== node);
    const entity =
      node.kind === "name"
        ? scope.environment.find(scope, node.name.text, node.global ? "" : undefined)
        : undefined;
    if (entity?.kind !== "constant" || !entity.node.value) break;
    scope = entity.scope;
    node = entity.node.value;
  }
  return undefined;
}

function tupleShape(c: Checker, pattern: Pattern, items: Pattern[], subject: Type, bound: Bound): Shape {
  if (items.some(isElision)) return opaqueShape(c, items, bound);
  const unknowns = items.map(() => new TypeVariable(true));
  if (c.guessable(subject)) subtype(c.environment.type("Tuple", unknowns), subject);
  const views = viewsOf(subject);
  const tuple = views?.find((view) => view.class.is("Tuple") && view.arguments.length === items.length);
  const parts = new Map(
    items.map((item, at) => [at, shapeOf(c, item, tuple?.arguments[at] ?? UNKNOWN, bound)]),
  );
  if (views && !tuple) return mismatch(c, pattern, subject);
  return { class: c.environment.builtIn("Tuple"), parts, total: tuple !== undefined };
}

/** Binds the names in parts whose places are not known. */
function opaqueShape(c: Checker, parts: Pattern[], bound: Bound): Shape {
  for (const part of parts) shapeOf(c, part, UNKNOWN, bound);
  return OPAQUE;
}

function classShape(c: Checker, pattern: ClassPattern, subject: Type, bound: Bound): Shape {
  const written = c.inside(c.context.scope.classType(pattern.type));
  const of = written.kind === "class" ? written.class : undefined;
  if (written.kind === "generic") c.error(pattern.type, "A pattern cannot test for a type parameter");
  if (of?.sort === "trait") c.error(pattern.type, "A pattern cannot test for a trait");
  if (hasOnlyTraitBounds(subject))
    c.error(pattern, `\`${typeText(subject)}\` needs a class as its bound before a pattern can look into it`);
  if (of && c.guessable(subject)) assumeFamily(of, subject);
  const view = of && narrow(c.environment, subject, of);
  // Where the subject's class is not known, neither is whether it is mutable.
  const seen = (type: Type): Type => (!viewsOf(subject) && mayChange(type) ? UNKNOWN : type);
  c.types.set(pattern, seen(view ?? UNKNOWN));
  if (of) c.bindings.set(pattern, of);
  if (of && view && hasElidedFields(pattern, of))
    return opaqueShape(c, pattern.fields?.map((field) => field.pattern) ?? [], bound);
  const fields = of && pattern.fields ? fieldsOf(c, pattern, of) : [];
  const parts = new Map<Field | number, Shape>();
  pattern.fields?.forEach(({ name, pattern: part }, at) => {
    const field = fields[at];
    const isIgnored = part.kind === "name pattern" && !part.pattern && part.name.text.startsWith("_");
    if (field && !isIgnored) checkAccess(c, part, field);
    parts.set(field ?? at, shapeOf(c, part, view && field ? seen(fieldType(view, field)) : UNKNOWN, bound));
    const use = name && bound.get(name.text);
    if (use && use.name === name) use.isField = true;
  });
  if (!of) return OPAQUE;
  if (!view) return mismatch(c, pattern, subject);
  const total = subject.kind !== "variable" && viewsOf(subject)?.some((one) => one.class.ancestors.has(of));
  return { class: of, parts, total };
}

/** Matching a free variable against a class says that it is of that class's family. */
function assumeFamily(of: Class, subject: Type): void {
  const root = [...of.ancestors].findLast((one) => one.sort !== "trait") ?? of;
  subtype(freeInstance(root), subject);
}

/** Whether the pattern or the class leaves out so much that their fields cannot be paired. */
export function hasElidedFields({ fields }: ClassPattern, of: Class): boolean {
  return fields !== undefined && (of.hasElidedFields || fields.some(({ pattern }) => isElision(pattern)));
}

/** The field that each part of a pattern stands for. */
export function fieldsIn({ fields = [] }: ClassPattern, of: Class): (Field | undefined)[] {
  return fields.map(({ name }, at) =>
    name ? of.fields.find((field) => field.name === name.text) : of.fields[at],
  );
}

function fieldsOf(c: Checker, pattern: ClassPattern, of: Class): (Field | undefined)[] {
  const fields = fieldsIn(pattern, of);
  const unknown = pattern.fields?.find((_, at) => !fields[at])?.name;
  if (of.isPrimitive) c.error(pattern, `\`${of.name}\` has no fields, so its pattern is \`${of.name} _\``);
  else if (pattern.named !== of.named && of.fields.length > 0)
    c.error(
      pattern,
      `\`${of.name}\` has ${of.named ? "named fields, in braces" : "positional fields, in parentheses"}`,
    );
  else if (unknown) c.error(unknown, `\`${of.name}\` has no field \`${unknown.text}\``);
  else if (!pattern.named && fields.length !== of.fields.length)
    c.error(pattern, `\`${of.name}\` has ${counted(of.fields.length, "field")}, not ${fields.length}`);
  return fields;
}
