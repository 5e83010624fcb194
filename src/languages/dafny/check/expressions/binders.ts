import { joinBranches } from ".";
import { beyond } from "../../../../machine/limits";
import { counted } from "../../../../syntax/diagnostic";
import type { SyntaxNode } from "../../../../syntax/node";
import { Tail } from "../../../../syntax/tail";
import type { Comprehension, Expression, Guard, Let, Match, Quantifier, Variable } from "../../syntax/tree";
import type { Checker } from "../checker";
import type { FailureProtocol } from "../model";
import { findMember } from "../names/lookup";
import type { MemberUse } from "../names/symbols";
import { checkPattern } from "../patterns";
import {
  ANY,
  argument,
  base,
  BOOL,
  INT,
  isFree,
  isOneOf,
  make,
  shape,
  substitute,
  type Type,
} from "../types";
import { quoted } from "../types/text";
import { memberUse } from "./names";

/** Each is a loop inside the last, and finding their order takes time that grows much faster than their number. */
const MAX_BOUND = 50;

/** Brings bound variables into scope. Each one's domain sees those before it, and its range sees itself too. */
export function bindVariables(c: Checker, variables: Variable[]): void {
  if (variables.length > MAX_BOUND) throw beyond(`One form can bind up to ${MAX_BOUND} variables in Fixity`);
  for (const node of variables) {
    const local = c.variable(node);
    const { domain, range } = node;
    if (domain) {
      const type = c.infer(domain);
      c.guess(type, make("set", local.type));
      c.dependOn(type, local.type);
      c.inference.when([type], () => {
        if (!isOneOf(type, "seq", "set", "iset", "multiset", "map", "imap"))
          c.error(domain, `\`<-\` needs a collection, not ${quoted(type)}`);
        else if (!c.inference.comparable(argument(shape(type)), local.type))
          c.error(node.name, `${quoted(type)} holds no ${quoted(local.type)}`);
      });
    }
    c.declare(local);
    if (range) c.condition(range, "A range");
    c.guess(local.type, INT);
  }
}

/** Opens no scope of its own: a binding guard's variables live on in the branch. */
export function inferGuard(c: Checker, guard: Guard): void {
  if (guard.kind === "binding guard") {
    bindVariables(c, guard.variables);
    c.condition(guard.condition);
  } else if (guard.kind !== "wildcard") c.condition(guard);
}

export function inferQuantifier(c: Checker, { variables, body }: Quantifier): Type {
  c.scoped(() => {
    bindVariables(c, variables);
    c.condition(body, "The body of a quantifier");
  });
  return c.literalOf(BOOL);
}

export function inferComprehension(c: Checker, { collection, variables, key, term }: Comprehension): Type {
  return c.scoped(() => {
    bindVariables(c, variables);
    const bound = c.model.local(variables[0] as Variable).type;
    const keys = key ? c.infer(key) : bound;
    const values = term ? c.infer(term) : bound;
    return c.literalOf(
      collection === "map" || collection === "imap"
        ? make(collection, keys, values)
        : make(collection, values),
    );
  });
}

export function inferMatch(c: Checker, { subject, cases }: Match): Type {
  const type = c.infer(subject);
  for (const { pattern, body } of cases) {
    c.scoped(() => {
      checkPattern(c, pattern, type, { refutable: true });
      c.infer(body);
    });
  }
  return joinBranches(
    c,
    cases.map(({ body }) => body),
    "Like the first case, this one",
  );
}

export function inferLet(c: Checker, node: Let): Tail<Expression, Type> {
  const { patterns, values, binder, ghost, body } = node;
  const [value] = values as [Expression];
  if (binder === ":|") {
    const close = c.openScope();
    for (const pattern of patterns) checkPattern(c, pattern, c.fresh(), { refutable: false, ghost });
    for (const part of values) c.condition(part);
    return new Tail<Expression, Type>(body, close);
  }
  let types = values.map((part) => c.infer(part));
  const protocol =
    binder === ":-" ? failureProtocol(c, node, value, c.model.typeOf(value), patterns.length > 0) : undefined;
  if (binder === ":-") types = patterns.map(() => resultOf(protocol?.extract));
  else if (patterns.length !== values.length)
    c.error(
      value,
      `There ${values.length === 1 ? "is" : "are"} ${counted(values.length, "value")} for ${counted(patterns.length, "variable")}`,
    );
  const close = c.openScope();
  patterns.forEach((pattern, index) =>
    checkPattern(c, pattern, types[index] ?? ANY, { refutable: false, ghost }),
  );
  return new Tail<Expression, Type>(body, (result) => {
    close(result);
    if (!protocol) return result;
    const common = joinBranches(c, [body]);
    const passed = resultOf(protocol.propagate);
    if (!c.inference.fits(passed, common))
      c.error(value, `A failure here would give ${quoted(passed)}, but what follows gives ${quoted(result)}`);
    return common;
  });
}

export function resultOf(use: MemberUse | undefined): Type {
  return use
    ? substitute(
        use.member.form === "method" ? (use.member.results[0]?.type ?? ANY) : use.member.type,
        use.substitution,
      )
    : ANY;
}

/** @param extracts Whether a variable takes the value inside. Undefined if that depends on the type. */
export function failureProtocol(
  c: Checker,
  node: SyntaxNode,
  at: SyntaxNode,
  type: Type,
  extracts: boolean | undefined,
  propagates = true,
): FailureProtocol | undefined {
  const known = base(type);
  if (known.tag === "any") return undefined;
  if (c.step && isFree(known)) {
    c.step.facts.isUntyped = true;
    return undefined;
  }
  if (known.tag === "unknown") {
    c.error(at, `The type of ${c.model.code(at)} must be known for \`:-\``);
    return undefined;
  }
  const use = (name: string, needed: boolean): MemberUse | undefined => {
    const found = findMember(known, name);
    if (!found && needed) c.error(at, `\`:-\` needs a member \`${name}\`, and ${quoted(type)} has none`);
    const token = { type: name, text: name, layout: "inline", start: at.start, end: at.end } as const;
    return found && memberUse(c, found.member, "target", found.holder, { name: token });
  };
  const test = use("IsFailure", true);
  const propagate = propagates ? use("PropagateFailure", true) : undefined;
  const extract = use("Extract", extracts === true);
  if (extract && extracts === false)
    c.error(at, `${quoted(type)} has a value to extract, so \`:-\` needs a variable for it`);
  const protocol = test && { test, propagate, extract };
  if (protocol) c.model.failureProtocols.set(node, protocol);
  return protocol;
}
