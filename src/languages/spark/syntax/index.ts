import { type Parsed, parseDocument } from "../../../syntax/document";
import { NAME } from "../../../syntax/token";
import { aspect, atDeclaration, declaration } from "./declarations";
import { atExpression, TOP } from "./expressions";
import { scan } from "./lexer";
import { Parser } from "./parser";
import { type Aspect, type Contract, type Item, keyOf } from "./tree";

export function parse(source: string, from?: number): Parsed<Item> {
  const p = new Parser(scan(source, from));
  const parsed = parseDocument<Item>(p, {
    atDeclaration: () => atContract(p) || atDeclaration(p),
    declaration: () => (atContract(p) ? contract(p) : declaration(p)),
    atKeyword: () => false,
    atCode: () => atExpression(p),
    code: () => p.expression(TOP),
    stepsOf: (node) => [{ role: "expression", node }],
  });
  return parsed.tree.items.some(({ kind }) => kind === "contract") ? withConditionsBare(parsed) : parsed;
}

function atContract(p: Parser): boolean {
  const name = p.at("with") ? 1 : 0;
  if (p.peek(name).type !== NAME) return false;
  const classWide = p.peek(name + 1).type === "'" && keyOf(p.peek(name + 2)) === "class";
  return p.peek(name + (classWide ? 3 : 1)).type === "=>";
}

function contract(p: Parser): Contract {
  const first = p.token;
  p.accept("with");
  const aspects = [aspect(p, TOP)];
  while (p.accept(",") && p.at(NAME)) aspects.push(aspect(p, TOP));
  p.accept(";");
  return { kind: "contract", ...p.from(first), aspects };
}

/** The conditions of a contract that stands alone are bare expressions, each after a node for its aspect's name. */
function withConditionsBare(parsed: Parsed<Item>): Parsed<Item> {
  const broken = new Set(parsed.failures.values());
  const expressions = new Set(parsed.expressions);
  const split = (node: Aspect): Item[] => {
    if (!node.value || !/pre|post$|invariant|condition/.test(keyOf(node.name))) return [node];
    expressions.add(node.value);
    return [{ ...node, end: node.name.end, value: undefined }, node.value];
  };
  const items = parsed.tree.items.flatMap((item) =>
    item.kind === "contract" && !broken.has(item) ? item.aspects.flatMap(split) : [item],
  );
  return {
    ...parsed,
    tree: { ...parsed.tree, items },
    steps: items.filter((item) => expressions.has(item)).map((node) => ({ role: "expression", node })),
    expressions: items.filter((item) => expressions.has(item)),
  };
}
