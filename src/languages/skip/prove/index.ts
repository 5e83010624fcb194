import { Query } from "../../../solver/query";
import { readInteger, type SExpression } from "../../../solver/s-expression";
import { allOf, NoEncoding, noEncoding, type Term } from "../../../solver/terms";
import { contains, type Span, spanOf } from "../../../syntax/span";
import type { Ask, Obligation } from "../../front-end";
import type { CheckedDocument } from "../check";
import type { Local } from "../check/checker";
import { typeText } from "../check/type-text";
import { isBuiltIn, UNKNOWN } from "../check/types";
import type { Expression } from "../syntax/tree";
import { Encoder, outOfReach, type Scalar } from "./encoder";
import { encode } from "./expressions";
import { BITS, NUMBERS } from "./integers";

/** Each bare expression of type `Bool` is a claim. It holds if it is true, and throws nothing, whatever its variables are. */
export function obligationsOf(document: CheckedDocument, source: string): Obligation[] {
  const claims = [...document.free.keys()].filter((node) =>
    isBuiltIn(document.checker.types.get(node) ?? UNKNOWN, "Bool"),
  );
  return claims.map((node) => {
    const doubt = doubtAbout(document, node);
    const encode: Obligation["encode"] = async (query, ask) => {
      try {
        const theory = (await holdsInNumbers(document, node, ask)) ? NUMBERS : BITS;
        return goalOf(new Encoder(document.checker, query, theory), document, node);
      } catch (thrown) {
        if (doubt && thrown instanceof NoEncoding) noEncoding(`Evaluating it settles nothing: ${doubt}`);
        throw thrown;
      }
    };
    const replay = (): string => source.slice(node.start, node.end);
    return { ...spanOf(node), encode, ...(doubt ? {} : { replay, settledByRunning: true }) };
  });
}

/** Why a run of the claim may not give what Skip's own would. It can neither prove nor refute then. */
function doubtAbout({ checker, free }: CheckedDocument, claim: Expression): string | undefined {
  const others = [...free.keys()].filter((node) => node !== claim);
  const matters = (place: Span): boolean => !others.some((node) => contains(node, place));
  const unchecked = checker.world.problems.find(
    (problem) => problem.kind === "unsupported" && matters(problem),
  );
  if (unchecked) return unchecked.message;
  const inexact = checker.inexact.find(matters);
  return (
    inexact && `\`${inexact.name}\` may give a slightly different result in Fixity than in Skip's own library`
  );
}

/** Division overwhelms the solver on bits, so a claim that divides is first tried on numbers. */
async function holdsInNumbers(document: CheckedDocument, node: Expression, ask: Ask): Promise<boolean> {
  const e = new Encoder(document.checker, new Query(), NUMBERS);
  try {
    const goal = goalOf(e, document, node);
    return e.divides && (await ask(e.query, goal));
  } catch (thrown) {
    if (thrown instanceof NoEncoding) return false;
    throw thrown;
  }
}

function goalOf(e: Encoder, { free }: CheckedDocument, node: Expression): Term {
  for (const { local } of free.get(node) ?? []) e.values.set(local, declare(e, local));
  const value = e.termOf(encode(e, node), "Bool");
  return allOf([...e.needs, value]);
}

function declare({ query, theory }: Encoder, { name: { text: name }, type: declared }: Local): Scalar {
  const type = isBuiltIn(declared, "Int") ? "Int" : isBuiltIn(declared, "Bool") ? "Bool" : undefined;
  if (!type) return outOfReach(`\`${name}\`, whose type is \`${typeText(declared)}\``);
  const term = query.declare(name, type === "Int" ? theory.sort : type);
  if (type === "Int") query.assume(theory.inRange(term));
  query.witnesses.push({ name, terms: [term], read: ([value]) => literalOf(value) });
  return { type, term };
}

function literalOf(value: SExpression | undefined): string | undefined {
  if (value === "true" || value === "false") return value;
  const bits = readInteger(value);
  return bits === undefined ? undefined : String(BigInt.asIntN(64, bits));
}
