import type { Span } from "../../../../syntax/span";
import type { Model } from "../model";
import type { TypeSymbol } from "../names/symbols";
import { type Known, resolved, type Type } from "../types";

/** Where a type stands inside another. */
interface Occurrence {
  /** 1 for covariant, -1 for contravariant, 0 for neither. */
  polarity: number;
  /** The whole may have more values than this part, as a function has more than its domain. */
  widens: boolean;
}

const MARKS = new Map<string | undefined, Occurrence>([
  ["+", { polarity: 1, widens: false }],
  ["*", { polarity: 1, widens: true }],
  ["-", { polarity: -1, widens: true }],
  ["!", { polarity: 0, widens: true }],
]);

export function checkVariance(model: Model, symbol: TypeSymbol): void {
  const visit = (type: Type, position: Occurrence, at: Span): void => {
    const known = resolved(type);
    if (known.tag === "unknown") return;
    const fault = known.symbol && positionFault(symbol, known.symbol, position);
    if (fault) model.error(at, fault);
    known.args.forEach((arg, index) => {
      const { polarity, widens } = positionIn(known, index);
      visit(arg, { polarity: position.polarity * polarity, widens: position.widens || widens }, at);
    });
  };
  const top = { polarity: 1, widens: false };
  if (symbol.base) visit(symbol.base, top, symbol.node.name);
  for (const { fields } of symbol.constructors) for (const field of fields) visit(field.type, top, field.at);
  const marked = symbol.parameters.find((parameter) => declaredPosition(parameter).polarity !== 0);
  if (marked && ["class", "trait", "iterator"].includes(symbol.form))
    model.error(marked.node, `A type parameter of this ${symbol.form} cannot be covariant or contravariant`);
}

function positionFault(
  owner: TypeSymbol,
  used: TypeSymbol,
  { polarity, widens }: Occurrence,
): string | undefined {
  const where = "left of an arrow, or in an `iset` or the like";
  if (used === owner && widens) return `\`${used.name}\` cannot contain itself ${where}`;
  if (used.form !== "parameter") return undefined;
  const allowed = declaredPosition(used);
  if (allowed.polarity !== 0 && allowed.polarity !== polarity)
    return `\`${used.name}\` is used against its declared variance`;
  const mark = allowed.polarity === 0 ? "!" : "*";
  return widens && !allowed.widens
    ? `\`${used.name}\` stands ${where}, so it must be declared as \`${mark}${used.name}\``
    : undefined;
}

function declaredPosition({ node }: TypeSymbol): Occurrence {
  return MARKS.get("variance" in node ? node.variance : undefined) ?? { polarity: 0, widens: false };
}

function positionIn({ tag, symbol, args }: Known, index: number): Occurrence {
  if (symbol) return declaredPosition(symbol.parameters[index] as TypeSymbol);
  if (tag === "arrow" && index < args.length - 1) return { polarity: -1, widens: true };
  return { polarity: tag === "array" ? 0 : 1, widens: (tag === "iset" || tag === "imap") && index === 0 };
}
