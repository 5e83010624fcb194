import type { SyntaxNode } from "../../syntax/node";
import { contains, countWhile } from "../../syntax/span";
import type { InputTexts } from "../inputs";
import type { Visit } from "../probes";
import type { StaticAnalysis } from "../static-analysis";
import { replay, type Replay } from "../trials/trying";
import { occurrenceOf } from "./navigation";
import type { Subject } from "./subject";

/** What an expression and its names were worth, at one moment of a routine's run. */
interface RunValues {
  value: string | undefined;
  inputs: InputTexts;
}

const MAX_VISITS = 20_000;

/** Integers, booleans and sequences of them, shown whole. Other values need declarations, which stay behind. */
const PORTABLE = /^(?:[-\d\s,[\]]|true|false|Array|Vector|List)+$/i;

export async function valuesInRun(
  subject: Subject,
  stretch: Replay,
  root: SyntaxNode,
  { parsed, checked }: StaticAnalysis,
): Promise<RunValues> {
  const isWhole = ({ start, end }: SyntaxNode): boolean => start === root.start && end === root.end;
  const visits: Visit[] = [];
  await replay(subject, stretch, (visit, node) => {
    if (isWhole(node) || (node.kind === "name" && contains(root, node) && visits.length < MAX_VISITS))
      visits.push(visit());
  });
  // A recursive call goes through the same nodes, further down.
  const depth = visits.reduce((least, visit) => Math.min(least, visit.depth), Infinity);
  const own = visits.filter((visit) => visit.depth === depth);
  const navigator = await checked?.navigator();
  const { contentsOf } = await subject.frontEnd.guide.phrasebook();
  const inputs: Record<string, string> = {};
  for (const [visited, shown] of new Map(own.map(({ node, value }) => [node, value]))) {
    const name = parsed.tokens[countWhile(parsed.tokens, ({ start }) => start < visited.start)];
    const value = contentsOf?.(shown) ?? shown;
    if (visited.kind !== "name" || !name || !PORTABLE.test(value)) continue;
    const at = navigator?.definitionOf(occurrenceOf(parsed, name))?.at;
    // A variable that the expression binds itself is no input.
    if (at && !contains(root, at)) inputs[name.text] = value;
  }
  return { value: own.findLast(({ node }) => isWhole(node))?.value, inputs };
}
