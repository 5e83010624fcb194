import { isOperatorNode } from "../../../../syntax/fold";
import { literalClass } from "../../syntax/literals";
import {
  type Block,
  earlierSuffixes,
  type Expression,
  type Form,
  type If,
  isElision,
  type Literal,
} from "../../syntax/tree";
import type { Checker } from "../checker";
import { checkTest } from "../patterns";
import { checkBranches } from "../patterns/branches";
import { fieldLoopType, jumpType, loopType } from "../statements/control";
import { boundsOf, isBuiltIn, known, type Type, TypeVariable, UNKNOWN, withMode } from "../types";
import { subtype } from "../types/subtyping";
import { typeText } from "../types/text";
import { callType } from "./calls";
import { withType } from "./construction";
import { indexType } from "./indexing";
import { lambdaType } from "./lambdas";
import { memberType } from "./members";
import { nameType } from "./names";
import { operatorType } from "./operators";

export function infer(c: Checker, node: Expression): Type {
  const earlier = c.types.get(node);
  if (earlier) return earlier;
  for (const suffix of earlierSuffixes(node))
    if (!c.types.has(suffix)) c.types.set(suffix, typeOf(c, suffix));
  const type = typeOf(c, node);
  c.types.set(node, type);
  return type;
}

/** Hands the expected type down to the branches, so that a mistake is found in the branch that makes it. */
export function check(c: Checker, node: Expression, expected: Type, purpose?: string): void {
  const branch = (body: Expression): void => check(c, body, expected, purpose);
  switch (node.kind) {
    case "block":
      checkBlock(c, node, branch);
      break;
    case "if":
      checkChain(c, node, expected, branch);
      break;
    case "match":
      checkBranches(c, infer(c, node.target), node.branches, branch, node);
      break;
    case "try":
      branch(node.body);
      checkBranches(c, c.builtIn("Exception"), node.branches, branch);
      break;
    default:
      if (c.context.step && isElided(node) && isBuiltIn(expected, "Void"))
        c.context.step.elidesStatements = true;
      return c.expect(node, infer(c, node), expected, purpose);
  }
  c.types.set(node, node.kind === "block" ? (c.types.get(node.items.at(-1) ?? node) ?? UNKNOWN) : expected);
}

function typeOf(c: Checker, node: Expression): Type {
  switch (node.kind) {
    case "binary":
    case "prefix":
      return operatorType(c, node);
    case "parenthesized":
      return isOperatorNode<Form>(node.inner) ? operatorType(c, node) : infer(c, node.inner);
    case "literal":
      return literalType(c, node);
    case "template":
      for (const hole of node.holes) c.nested(() => check(c, hole, showable(c), "in a template"));
      return c.builtIn("String");
    case "name":
      return nameType(c, node);
    case "member":
      return memberType(c, node);
    case "call":
      return callType(c, node, "");
    case "index":
      return indexType(c, node, "");
    case "with":
      return withType(c, node);
    case "tuple":
    case "pair": {
      const parts = node.items.map((item) => infer(c, item));
      return node.kind === "tuple" && node.items.some(isElision)
        ? UNKNOWN
        : c.environment.type("Tuple", parts);
    }
    case "elision":
      c.noteElision(node);
      return UNKNOWN;
    case "continued":
      infer(c, node.subject);
      return infer(c, node.rest);
    case "annotated": {
      const type = c.resolveType(node.type);
      check(c, node.subject, type);
      return type;
    }
    case "class of":
      return classOfType(c, node.subject);
    case "block": {
      let type = UNKNOWN;
      checkBlock(c, node, (last) => {
        type = infer(c, last);
      });
      return type;
    }
    case "if":
    case "match":
    case "try": {
      const joined = node.kind === "if" && !node.else ? c.builtIn("Void") : new TypeVariable();
      const purpose = joined.kind === "class" ? "in an `if` without `else`" : "to go with the other branches";
      check(c, node, joined, purpose);
      return simplified(joined);
    }
    case "is":
    case "as":
      return checkTest(c, node);
    case "lambda":
      return lambdaType(c, node);
    case "loop":
      return simplified(loopType(c, node));
    case "jump":
      return jumpType(c, node);
    case "field loop":
      return fieldLoopType(c, node);
    case "current":
      return c.context.current ?? UNKNOWN;
    default:
      return UNKNOWN;
  }
}

/** A join to which nothing more can come is as good as a written type. */
function simplified(joined: Type): Type {
  return joined.kind === "variable" && joined.sources.length === 0 ? known(joined) : joined;
}

export function literalType(c: Checker, { name }: Pick<Literal, "name">): Type {
  return c.builtIn(literalClass(name));
}

function showable(c: Checker): Type {
  const type = new TypeVariable();
  subtype(type, c.builtIn("Show"));
  return type;
}

function isElided({ kind }: Expression): boolean {
  return kind === "elision" || kind === "continued";
}

function checkBlock(c: Checker, { items }: Block, last: (node: Expression) => void): void {
  c.nested(() => {
    items.forEach((item, at) => {
      if (c.context.step && isElided(item)) c.context.step.elidesStatements = true;
      if (at === items.length - 1) last(item);
      else check(c, item, c.builtIn("Void"), "before `;`");
      if (isElided(item)) c.allowElidedNames();
    });
  });
}

function checkChain(c: Checker, first: If, expected: Type, branch: (node: Expression) => void): void {
  checkIf(c, first, expected, branch);
  c.nested(() => {
    let node = first.else;
    for (; node?.kind === "if"; node = node.else) {
      checkIf(c, node, expected, branch);
      c.types.set(node, expected);
    }
    if (node) branch(node);
  });
}

/** All but the `else`. */
function checkIf(c: Checker, node: If, expected: Type, branch: (node: Expression) => void): void {
  check(c, node.condition, c.builtIn("Bool"), "as a condition");
  if (!node.else && isElided(node.then) && !subtype(c.builtIn("Void"), expected)) {
    // The `else` may be left out too.
    infer(c, node.then);
    return;
  }
  if (!node.else && !subtype(c.builtIn("Void"), expected)) {
    c.error(
      node,
      `An \`if\` without \`else\` has the type \`void\`, but \`${typeText(expected)}\` is needed here`,
    );
    c.nested(() => infer(c, node.then));
    return;
  }
  c.nested(() => branch(node.then));
}

function classOfType(c: Checker, subject: Expression): Type {
  const type = infer(c, subject);
  const lacksClass = (bound: Type): boolean =>
    bound.kind === "class" ? bound.class.is("Tuple") || bound.class.is("Void") : bound.kind === "function";
  if (boundsOf(type).some(lacksClass))
    return c.error(subject, `A value of type \`${typeText(type)}\` has no class`);
  return c.builtIn("Concrete", withMode(type, ""));
}
