import { type Fix, replacement } from "../../../syntax/diagnostic";
import { withoutParentheses } from "../../../syntax/node";
import { spanOf } from "../../../syntax/span";
import { NAME } from "../../../syntax/token";
import { prefixName } from "./operators";
import type { Parser } from "./parser";
import type { Expression, Form, Target } from "./tree";

/** Rereads the expression before `=` as what is bound or assigned. */
export function targetOf(p: Parser, written: Expression): Target {
  const node = withoutParentheses<Form>(written);
  const span = spanOf(written);
  if (node.kind === "binding" || node.kind === "error") return node;
  if (node.kind === "name" && node.name.type === NAME && !node.global)
    return { kind: "binding", ...span, name: node.name };
  if (node.kind === "tuple")
    return { kind: "tuple target", ...span, items: node.items.map((item) => targetOf(p, item)) };

  const leading = node.kind === "prefix" && prefixName(node.operator) === "not";
  const path = leading ? withoutParentheses<Form>(node.operand) : node;
  const root = rootOf(path);
  if ("bang" in root && root.bang) p.bangs.splice(p.bangs.lastIndexOf(root), 1);
  if (leading ? isVariable(root) : isMarked(root, path)) return { kind: "place", ...span, path };
  reportTarget(p, written, path, !leading && isVariable(root));
  return { kind: "error", ...span };
}

/** Where the fields and indices of a path begin, or the one that has the `!`. */
function rootOf(path: Expression): Expression {
  while ((path.kind === "index" || (path.kind === "member" && !path.static)) && !path.bang)
    path = withoutParentheses<Form>(path.target);
  return path;
}

function isVariable(node: Expression): boolean {
  return node.kind === "name" && !node.global && (node.name.type === NAME || node.name.type === "this");
}

/** `a.!b` may go on with fields and indices, but `a![i]` ends the path. */
function isMarked(root: Expression, path: Expression): boolean {
  return root.kind === "member" ? root.bang === true : root.kind === "index" && root === path;
}

function reportTarget(p: Parser, written: Expression, path: Expression, lacksBang: boolean): void {
  const text = p.text(written);
  if (!lacksBang) {
    const mayCompare = p.at("=") && p.bangs.length === 0;
    const fixes = mayCompare ? [{ ...replacement(p.token, "=="), title: "Compare with `==`" }] : [];
    return p.report(written, { message: `\`${text}\` cannot be bound or assigned`, fixes });
  }
  p.report(written, {
    message: `An assignment to \`${text}\` needs a \`!\``,
    note: "The `!` stands before what changes: `a.!b` changes the object, and `!a.b` gives `a` a changed copy.",
    fixes: bangRepairs(p, written, path),
  });
}

/** Only a `mutable` field changes in place, and the library's collections only change in place. */
function bangRepairs(p: Parser, written: Expression, path: Expression): Fix[] {
  const bangAt = (start: number, title: string): Fix => ({ start, end: start, text: "!", title });
  const copy = bangAt(written.start, "Change the variable");
  if (path.kind === "member")
    return p.hasPair("mutable", path.name.text)
      ? [bangAt(path.name.start, "Change the object"), copy]
      : [copy];
  if (path.kind !== "index" || !path.mark) return [copy];
  const inPlace = bangAt(path.mark.start, "Change the object");
  return p.hasPair("fun", "set") ? [inPlace, copy] : [inPlace];
}

export function loopVariable(p: Parser): Target {
  const first = p.token;
  if (!p.at("(")) {
    const name = p.name("the name of a variable");
    return { kind: "binding", ...p.from(name), name };
  }
  p.enter();
  const items = p.leave(p.commaList(")", () => loopVariable(p)));
  return items.length === 1 ? (items[0] as Target) : { kind: "tuple target", ...p.from(first), items };
}
