import type { Fix, Wording } from "./diagnostic";
import type { Binary, Link, Prefix, SyntaxNode, Tree } from "./node";
import type { Operator, OperatorTable } from "./operators";
import type { Ungrouped } from "./rows";
import { excerpt, type Span, spanOf } from "./span";

type AnyRow = Ungrouped<SyntaxNode>;

const MAX_REPAIRED_LENGTH = 2000;

/** Says why a row of several operators cannot be grouped, if it cannot. The span is the operator that clashes. */
export function findClash(source: string, table: OperatorTable, row: AnyRow): (Span & Wording) | undefined {
  const { links } = row;
  const { level } = (links[0] as Link<SyntaxNode>).operator;
  const symbols = links.map((link) => link.operator.symbol);
  const clash = (
    between: [number, number],
    word: (a: string, b: string) => string,
    note: string,
    repairs: () => Fix[],
  ): Span & Wording => {
    const [first, second] = between.map((index) => links[index]) as [Link<SyntaxNode>, Link<SyntaxNode>];
    return {
      ...spanOf(second.mark),
      message: word(`\`${first.operator.symbol}\``, `\`${second.operator.symbol}\``),
      note,
      related: [spanOf(first.mark)],
      fixes: ifShort(extentOf(row), repairs),
    };
  };

  const other = level.mixes ? -1 : symbols.findIndex((symbol) => symbol !== symbols[0]);
  if (other > 0) {
    const note = `${table.language} ranks these equally and does not choose between them.`;
    const word = (a: string, b: string): string => `${a} and ${b} need parentheses when mixed`;
    return clash([other - 1, other], word, note, () => mixRepairs(source, row));
  }
  const fault = level.chainFault?.(links.map(({ operator }) => operator));
  if (level.associativity === "none" && !fault) {
    const note = `${table.language} does not say which comes first.`;
    const word = (a: string, b: string): string =>
      a === b
        ? `${a} cannot repeat without parentheses`
        : `${a} and ${b} cannot follow each other without parentheses`;
    return clash([0, 1], word, note, () => nestingRepairs(source, row));
  }
  if (!fault) return undefined;
  const word = (a: string, b: string): string => `${a} and ${b} cannot be chained`;
  return clash(fault.between, word, fault.note, () => conjunctionRepairs(source, row, level.conjunction));
}

export function describeLooseOperand(source: string, outer: Operator, inner: Prefix<SyntaxNode>): Wording {
  // Whoever writes `a / -b * c` means to divide by `-b` alone.
  let last: SyntaxNode = inner.operand;
  while (last.kind === "binary" && (last.operator?.level.rank ?? 0) <= outer.level.rank)
    last = (last as Binary<SyntaxNode>).left;
  const span = { start: inner.start, end: last.end };
  return {
    message: `\`${inner.operator.symbol}\` cannot come directly after \`${outer.symbol}\``,
    fixes: ifShort(span, () => [titled("Add parentheses", span, `(${source.slice(span.start, span.end)})`)]),
  };
}

export function describeMixedLead(source: string, row: AnyRow): Wording {
  const [lead, ...rest] = row.operands as [Prefix<SyntaxNode>, ...SyntaxNode[]];
  const next = row.links[0] as Link<SyntaxNode>;
  const [first, second] = [lead.operator.symbol, next.operator.symbol];
  const clash = {
    message: `\`${first}\` and \`${second}\` need parentheses when mixed`,
    related: [spanOf(lead.mark)],
  };
  if (lead.operator.level.associativity !== "none") {
    const fixes = [{ ...spanOf(lead.mark), title: `Lead with \`${second}\``, text: second }];
    return { ...clash, note: `A leading \`${first}\` counts as one of the operators.`, fixes };
  }
  const last = rest.length;
  const allButLast = (index: number): number => Number(index < last);
  const allAt =
    (place: number) =>
    (index: number): number =>
      index === place ? last : 0;
  const inner = { ...row, operands: [lead.operand, ...rest] };
  const fixes = ifShort(extentOf(row), () => [
    regrouped(`Group \`${first}\` first`, source, row, allAt(0), allButLast),
    regrouped(`Group \`${second}\` first`, source, inner, allButLast, allAt(last), lead.start),
  ]);
  return { ...clash, note: "They rank equally, and neither comes first.", fixes };
}

function extentOf({ operands }: AnyRow): Span {
  return { start: operands[0]?.start ?? 0, end: operands.at(-1)?.end ?? 0 };
}

/** A repair repeats its text, so mistakes inside each other would take quadratic time and memory. */
function ifShort({ start, end }: Span, repairs: () => Fix[]): Fix[] {
  return end - start <= MAX_REPAIRED_LENGTH ? repairs() : [];
}

/** With two operators either may go first. With more, each choice would leave a mix. */
function mixRepairs(source: string, row: AnyRow): Fix[] {
  const symbols = row.links.map((link) => link.operator.symbol);
  const distinct = [...new Set(symbols)];
  if (distinct.length > 2) return nestingRepairs(source, row);
  return distinct.map((symbol) => {
    const opens = (index: number): number =>
      Number(symbols[index] === symbol && symbols[index - 1] !== symbol);
    const closes = (index: number): number =>
      Number(symbols[index - 1] === symbol && symbols[index] !== symbol);
    return regrouped(`Group \`${symbol}\` first`, source, row, opens, closes);
  });
}

function nestingRepairs(source: string, row: AnyRow): Fix[] {
  const last = row.links.length;
  const inner = (index: number): number => Number(index > 0 && index < last);
  return [
    regrouped("Left first", source, row, (index) => (index === 0 ? last - 1 : 0), inner),
    regrouped("Right first", source, row, inner, (index) => (index === last ? last - 1 : 0)),
  ];
}

function conjunctionRepairs(source: string, { operands, links }: AnyRow, conjunction?: string): Fix[] {
  if (!conjunction) return [];
  const at = (index: number): Tree<SyntaxNode> => operands[index] as SyntaxNode;
  const pairs = links.map((_, index) => source.slice(at(index).start, at(index + 1).end));
  const span = extentOf({ operands, links });
  const alone = /(^|[\r\n])$/.test(source[span.start - 1] ?? "") && /^[\r\n]?$/.test(source[span.end] ?? "");
  const text = pairs.join(` ${conjunction} `);
  return [titled("Test each pair", span, alone ? text : `(${text})`)];
}

/** The row's own text, with so many parentheses before and after each operand. */
function regrouped(
  title: string,
  source: string,
  { operands }: AnyRow,
  opens: (index: number) => number,
  closes: (index: number) => number,
  start = operands[0]?.start ?? 0,
): Fix {
  let text = "";
  let end = start;
  operands.forEach((operand, index) => {
    text += source.slice(end, operand.start) + "(".repeat(opens(index));
    text += source.slice(operand.start, operand.end) + ")".repeat(closes(index));
    end = operand.end;
  });
  return titled(title, { start, end }, text);
}

function titled(title: string, span: Span, text: string): Fix {
  return { ...spanOf(span), text, title: `${title}: \`${excerpt(text, { start: 0, end: text.length })}\`` };
}
