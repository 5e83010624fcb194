import { StaticAnalysis } from "../../src/analysis/static-analysis";
import { frontEnd } from "../../src/languages/dafny";
import { isError } from "../../src/syntax/diagnostic";
import { descend, type Row, type SyntaxNode } from "../../src/syntax/node";
import type { Span } from "../../src/syntax/span";

interface Bug extends Span {
  text: string;
}

// prettier-ignore
const SWAPS: Record<string, string[] | undefined> = {
  "<": ["<=", ">"], "<=": ["<"], ">": [">=", "<"], ">=": [">"], "==": ["!="], "!=": ["=="],
  "+": ["-"], "-": ["+"], "*": ["+"], "/": ["*"], "%": ["/"], "&&": ["||"], "||": ["&&"],
};

const PROOF = new Set(["clause", "assertion", "calculation", "print"]);

export function hasErrors(source: string): boolean {
  return new StaticAnalysis(frontEnd, source, { check: true }).problems.some(isError);
}

export function withBug(source: string, { start, end, text }: Bug): string {
  return source.slice(0, start) + text + source.slice(end);
}

/** Every small change to the code in the bodies of a Dafny program's methods. Contracts and proofs stay as they are. */
export function bugsFor(source: string): Bug[] {
  const { parsed, checked } = new StaticAnalysis(frontEnd, source, { check: true });
  const code: { node: SyntaxNode; method: SyntaxNode }[] = [];
  descend<SyntaxNode | null>(parsed.tree, null, (node, method) => {
    if (method && !PROOF.has(node.kind)) code.push({ node, method });
    if (node.kind === "method") return node;
    return PROOF.has(node.kind) ? null : method;
  });
  const textOf = ({ start, end }: Span): string => source.slice(start, end);
  return code.flatMap(({ node, method }): Bug[] => {
    const replace = ({ start, end }: Span, texts: string[] = []): Bug[] =>
      texts.map((text) => ({ start, end, text }));
    const marks =
      node.kind === "chain"
        ? (node as Row<SyntaxNode>).links.map(({ mark }) => mark)
        : node.kind === "binary" && node.mark
          ? [node.mark]
          : [];
    if (marks.length > 0) return marks.flatMap((mark) => replace(mark, SWAPS[textOf(mark)]));
    if (node.kind === "assignment") return replace(node, [""]);
    if (node.kind === "literal" && /^\d+$/.test(textOf(node)))
      return replace(node, [`${BigInt(textOf(node)) + 1n}`, `(${BigInt(textOf(node)) - 1n})`]);
    if (node.kind === "literal" && /^(true|false)$/.test(textOf(node)))
      return replace(node, [String(textOf(node) === "false")]);
    if (node.kind !== "name") return [];
    const peers = code.filter(
      (other) =>
        other.method === method &&
        other.node.kind === "name" &&
        checked?.typeOf(other.node) === checked?.typeOf(node),
    );
    const names = new Set(peers.map((peer) => textOf(peer.node)).filter((name) => name !== textOf(node)));
    return replace(node, [...names].slice(0, 1));
  });
}
