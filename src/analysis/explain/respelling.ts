import type { FrontEnd } from "../../languages/front-end";
import type { Concept, Guide } from "../../languages/guide";
import type { Parsed } from "../../syntax/document";
import { foldTree } from "../../syntax/fold";
import { childrenOf, type Link, type Row, type SyntaxNode } from "../../syntax/node";
import type { Operator } from "../../syntax/operators";
import { excerpt } from "../../syntax/span";

/** Says why an expression cannot be written in another language. */
export class NoCounterpart extends Error {}

const PREFIXES: Concept[] = ["negate", "not"];

export function conceptOf({ spellings }: Guide, { symbol, fixity }: Operator): Concept | undefined {
  const concepts = Object.keys(spellings) as Concept[];
  return concepts.find(
    (concept) => spellings[concept]?.includes(symbol) && PREFIXES.includes(concept) === (fixity === "prefix"),
  );
}

export function operatorsOf(node: SyntaxNode): Operator[] {
  if ("links" in node) return (node as Row<SyntaxNode>).links.map((link: Link<SyntaxNode>) => link.operator);
  return node.kind === "binary" || node.kind === "prefix" ? [node.operator as Operator] : [];
}

/** The same tokens in another language, with no parenthesis added or dropped. @param remainder Its spelling there. */
export function respell(
  root: SyntaxNode,
  { source }: Parsed,
  from: FrontEnd,
  to: FrontEnd,
  remainder: string,
): string {
  const refuse = (what: string): never => {
    throw new NoCounterpart(`\`${what}\` has no counterpart`);
  };
  const spell = (operator: Operator): string => {
    const concept = conceptOf(from.guide, operator);
    return (
      (concept === "remainder" ? remainder : concept && to.guide.spellings[concept]?.[0]) ??
      refuse(operator.symbol)
    );
  };
  const atom = (node: SyntaxNode, text = source.slice(node.start, node.end)): string => {
    if (/^(?:true|false)$/i.test(text)) return text.toLowerCase();
    if (/^-?\d[\d_]*$/.test(text)) return String(BigInt(text.replaceAll("_", "")));
    const there = node.kind === "name" ? to.parse(text) : undefined;
    return there?.problems.length === 0 && there.expressions[0]?.kind === "name"
      ? text
      : refuse(excerpt(source, node, 30));
  };
  return foldTree<SyntaxNode, string>(root, {
    operands: (node) =>
      operatorsOf(node).length > 0 || ["parenthesized", "if"].includes(node.kind)
        ? childrenOf(node).map((child) => child.node)
        : [],
    combine: (node, parts) => {
      const symbols = operatorsOf(node).map(spell);
      const [first = "", symbol = ""] = [parts[0], symbols[0]];
      if (node.kind === "parenthesized") return `(${first})`;
      if (node.kind === "prefix")
        return /\w/.test(symbol) || /^[-!]/.test(first) ? `${symbol} ${first}` : symbol + first;
      if (node.kind === "if" && parts.length === 3)
        return to.guide.conditional.map((word, index) => word + (parts[index] ?? "")).join("");
      return symbols.length > 0
        ? symbols.reduce((text, next, index) => `${text} ${next} ${parts[index + 1] ?? ""}`, first)
        : atom(node);
    },
  });
}
