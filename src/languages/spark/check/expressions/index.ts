import { Stack } from "immutable";
import { charge } from "../../../../machine/limits";
import { listed, replacement, type Wording } from "../../../../syntax/diagnostic";
import { foldOperators, isOperatorNode, operandsOf } from "../../../../syntax/fold";
import { type OperatorNode, type SyntaxNode } from "../../../../syntax/node";
import { fault, type IrNode, NODE_COST, poisoned } from "../../ir/nodes";
import { STRING } from "../../ir/standard-subtypes";
import {
  ANY_CHARACTER,
  ANY_COMPOSITE,
  ANY_STRING,
  BOOLEAN,
  CHARACTER,
  describe,
  isNumeric,
  isOpaque,
  isReal,
  isSpecific,
  isUniversal,
  isUnknown,
  plain,
  type Subtype,
  type Type,
  UNDECIDED,
  unify,
  UNIVERSAL_INTEGER,
  UNKNOWN,
} from "../../ir/types";
import type { Expression, Form } from "../../syntax/tree";
import { aggregate } from "../aggregates";
import type { Checker } from "../checker";
import { denote, notAValue } from "../names";
import { chooseInterpretation, type Interpretation, interpretationsOf } from "../names/operator-overloads";
import { callOverloaded } from "../names/overloads";
import { refuseAccess } from "../rules/spark-mode";
import { lowerRaise } from "../statements/exceptions";
import { isRange } from "../types/ranges";
import { branchTypes, caseExpression, declareExpression, declareRegion, ifExpression } from "./conditionals";
import { convert, fromUniversal } from "./conversions";
import { quantifier } from "./iteration";
import { literal, literalType } from "./literals";
import { isMembership, membership } from "./membership";
import { applyOperator, type OperatorUse } from "./operators";
import { settle } from "./statics";

// Overloading takes two passes. `typesOf` finds the types that an expression could have, from the leaves up.
// `resolveExact` then hands the expected type down, and builds the IR node.

export function typesOf(c: Checker, root: Expression): Type[] {
  const { candidates } = c.cache;
  const remember = (node: Expression, types: Type[]): Type[] => {
    candidates.set(node, types);
    return types;
  };
  return (
    candidates.get(root) ??
    foldOperators<Form, Type[]>(root, {
      operands: (node) => (isLeaf(node) || candidates.has(node) ? [] : operandsOf(node)),
      leaf: (node) => candidates.get(node) ?? remember(node, leafTypes(c, node)),
      combine: (node, operands) =>
        remember(
          node,
          node.kind === "parenthesized"
            ? operands.flat()
            : distinct(interpretationsOf(c, node as OperatorUse, operands)),
        ),
    })
  );
}

function distinct(interpretations: Interpretation[]): Type[] {
  return [...new Set(interpretations.map(({ result }) => result))];
}

function isLeaf(node: OperatorNode<Form>): boolean {
  return node.kind === "ambiguous" || isMembership(node);
}

function leafTypes(c: Checker, node: Expression): Type[] {
  switch (node.kind) {
    case "literal":
      return [literalType(node)];
    case "aggregate":
    case "extension aggregate":
      return [ANY_COMPOSITE];
    case "delta aggregate":
      return typesOf(c, node.base as Expression);
    case "binary":
    case "quantifier":
      return [BOOLEAN];
    case "if":
    case "case":
      return branchTypes(c, node);
    case "declare":
      return c.within(declareRegion(c, node), () => typesOf(c, node.body));
    case "raise":
      return [UNDECIDED];
    case "ambiguous":
    case "null":
    case "allocator":
      return [UNKNOWN];
    default:
      return nameTypes(c, node);
  }
}

function nameTypes(c: Checker, node: Expression): Type[] {
  const meaning = denote(c, node);
  if (meaning.is === "value") return [meaning.ir.type];
  if (meaning.is === "alias") return typesOf(c, meaning.node);
  if (meaning.is === "undecided") return [UNDECIDED];
  if (meaning.is !== "overloads")
    return [meaning.is === "unknown" ? meaning.type : notAValue(c, node, meaning).type];
  const results = meaning.candidates.flatMap(({ result }) => (result ? [result.type] : []));
  return results.length > 0 ? [...new Set(results)] : [UNKNOWN];
}

/** A static result is left exact, so that it can be part of a larger static expression. */
export function resolveExact(c: Checker, root: Expression, expected: Subtype): IrNode {
  typesOf(c, root);
  const node = root.kind === "parenthesized" ? root.inner : root;
  if (isOperatorNode<Form>(node)) return resolveOperators(c, root, expected);
  // Forms nest by recursion through here, so the short way saves stack.
  const ir = finish(c, node, leaf(c, node, expected), expected.type);
  return node === root ? ir : finish(c, root, { ...ir, root: undefined }, expected.type);
}

function resolveOperators(c: Checker, root: Expression, expected: Subtype): IrNode {
  const wanted = new Map([[root, expected]]);
  const chosen = new Map<Expression, Interpretation>();
  const wantedOf = (node: Expression): Subtype => wanted.get(node) as Subtype;
  return foldOperators<Form, IrNode>(root, {
    operands: (node) => {
      if (isLeaf(node)) return [];
      const interpretation =
        node.kind === "parenthesized"
          ? undefined
          : chooseInterpretation(c, node as OperatorUse, wantedOf(node).type);
      if (interpretation) chosen.set(node, interpretation);
      const operands = operandsOf(node);
      operands.forEach((operand, index) =>
        wanted.set(operand, interpretation?.operands[index] ?? wantedOf(node)),
      );
      return operands;
    },
    leaf: (node) => finish(c, node, leaf(c, node, wantedOf(node)), wantedOf(node).type),
    combine: (node, operands) => {
      const interpretation = chosen.get(node);
      const ir = interpretation
        ? applyOperator(c, node as OperatorUse, interpretation, operands)
        : { ...(operands[0] as IrNode), root: undefined };
      return finish(c, node, ir, wantedOf(node).type);
    },
  });
}

function leaf(c: Checker, node: Expression, expected: Subtype): IrNode {
  switch (node.kind) {
    case "literal":
      return literal(c, node, expected);
    case "aggregate":
    case "extension aggregate":
    case "delta aggregate":
      return aggregate(c, node, expected);
    case "binary":
      return membership(c, node);
    case "quantifier":
      return quantifier(c, node);
    case "if":
      return ifExpression(c, node, expected);
    case "case":
      return caseExpression(c, node, expected);
    case "declare":
      return declareExpression(c, node, expected);
    case "raise":
      return { ...lowerRaise(c, node), type: expected.type };
    case "null":
      return refuseAccess(c, node, "`null`");
    case "allocator":
      return refuseAccess(c, node, "allocators");
    case "ambiguous":
      return fault("blocked", "This has a syntax error", node);
    default:
      return nameValue(c, node, expected);
  }
}

function nameValue(c: Checker, node: Expression, expected: Subtype): IrNode {
  const meaning = denote(c, node);
  switch (meaning.is) {
    case "value":
      return {
        ...meaning.ir,
        at: meaning.ir.kind === "variable" || meaning.ir.kind === "constant" ? node : meaning.ir.at,
      };
    case "alias":
      return resolveExact(c, meaning.node, expected);
    case "overloads":
      return callOverloaded(c, node, meaning, expected.type);
    case "undecided":
      return meaning.decide(expected.type);
    case "unknown":
      return poisoned([meaning.type], node);
    default:
      return poisoned(typesOf(c, node), node);
  }
}

/** Makes an IR node fit its context, and notes what the views show of its expression. */
function finish(c: Checker, node: Expression, found: IrNode, expected: Type): IrNode {
  charge(NODE_COST);
  let ir = unify(expected, found.type) ? found : c.mismatch(node, mismatch(c, node, expected, found.type));
  if (isUniversal(ir.type) && isSpecific(expected)) ir = fromUniversal(c, ir, expected, node);
  c.types.set(node, ir.type);
  if (isUnknown(ir.type)) return isSpecific(expected) ? { ...poisoned([ir.type], node), type: expected } : ir;
  return (c.context.subprogram && !c.tracing) || c.context.predicate
    ? ir
    : { ...ir, fresh: false, nodes: (ir.nodes ?? Stack<SyntaxNode>()).push(node) };
}

function mismatch(c: Checker, node: Expression, expected: Type, found: Type): Wording {
  const message = `Expected ${describe(expected)}, but ${c.text(node)} is ${isSpecific(found) ? "of type " : ""}${describe(found)}`;
  if (!isNumeric(expected) || !isNumeric(found) || !isSpecific(expected)) return { message };
  const written = c.source.slice(node.start, node.end);
  const repaired = found === UNIVERSAL_INTEGER && isReal(expected) && /^[\d_]+$/.test(written);
  const mark = c.scope.nameOf(expected);
  const repair = repaired ? `${written}.0` : mark && `${mark} (${written})`;
  const fixes = repair && written.length <= 60 ? [replacement(node, repair)] : [];
  return { message, note: "Ada never converts a number silently.", fixes };
}

export function resolve(c: Checker, node: Expression, expected: Subtype): IrNode {
  return settle(c, resolveExact(c, node, expected));
}

/** Resolves an expression and checks that its value belongs to the subtype. */
export function valueFor(c: Checker, node: Expression, subtype: Subtype): IrNode {
  return convert(c, resolveExact(c, node, subtype), subtype, node);
}

export function condition(c: Checker, node: Expression): IrNode {
  return resolve(c, node, plain(BOOLEAN));
}

/** Gives a literal without a context the type that people expect. */
export function withDefault(type: Type): Type {
  if (type === ANY_CHARACTER) return CHARACTER;
  return type === ANY_STRING ? STRING : type;
}

/** The one type among some that the context does not choose from. */
export function onlyType(c: Checker, node: Expression, types: Type[]): Type {
  const [first = UNKNOWN] = types;
  const type =
    types.length > 1 ? types.find((other) => isUniversal(other) || isOpaque(other)) : withDefault(first);
  if (type && type !== ANY_COMPOSITE) return type;
  const names = types.map(({ name }) => name);
  return c.mismatch(node, {
    message: type
      ? `Nothing here says which type ${c.text(node)} has`
      : `${c.text(node)} could be of type ${listed(names, "or")}`,
    note: `Name the type in front, as in \`${type ? "T" : first.name}'(…)\`.`,
  }).type;
}

/** Resolves an expression whose context gives no type, though it may rule some out. */
export function resolveAlone(
  c: Checker,
  node: Expression,
  accepts: (type: Type) => boolean = () => true,
): IrNode {
  const types = typesOf(c, node);
  const type = onlyType(c, node, types.some(accepts) ? types.filter(accepts) : types);
  const ir = resolveExact(c, node, plain(type));
  return isUnknown(type) && !isUnknown(ir.type) && type !== UNKNOWN ? poisoned([type], node) : ir;
}

/** Checks what can be checked of something whose meaning is unknown. */
export function checkWithoutType(c: Checker, node: Expression): void {
  if (node.kind === "range") [node.low, node.high].forEach((bound) => checkWithoutType(c, bound));
  else if (node.kind === "choices") node.choices.forEach((choice) => checkWithoutType(c, choice));
  else if (node.kind !== "others" && node.kind !== "box" && !isRange(c, node))
    resolveExact(c, node, plain(UNKNOWN));
}
