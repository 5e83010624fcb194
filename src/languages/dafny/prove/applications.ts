import { allOf, and, noEncoding, type Term } from "../../../solver/terms";
import type { Local, Member, Substitution } from "../check/names/symbols";
import { declared } from "../check/types";
import { clauseExpressions, type Expression, type FunctionDeclaration } from "../syntax/tree";
import { hasType } from "./constraints";
import { Encoder, type Theory } from "./encoder";

/** One instance of a function, with terms for its receiver and parameters. */
export interface Application {
  member: Member;
  node: FunctionDeclaration;
  /** Sees the parameters. */
  inside: Encoder;
}

/** The receiver, if there is one, and the parameters. */
export function inputsOf({ isStatic, owner, parameters }: Member): Pick<Local, "name" | "type">[] {
  return isStatic || !owner ? parameters : [{ name: "this", type: declared(owner) }, ...parameters];
}

export function applied(
  theory: Theory,
  member: Member,
  substitution: Substitution,
  operands: Term[],
  ground: boolean,
): Application {
  const node = member.node as FunctionDeclaration;
  const clauses = "clauses" in node ? node.clauses : [];
  if (member.flavour || clauseExpressions(clauses, "reads").length > 0 || member.owner?.form === "trait") {
    noEncoding(`Fixity gives Z3 only plain functions, and \`${member.name}\` is not one`);
  }
  const keys: (Local | "this")[] = member.isStatic ? member.parameters : ["this", ...member.parameters];
  return {
    member,
    node,
    inside: new Encoder(
      theory,
      new Map(keys.map((key, index) => [key, operands[index] ?? ""])),
      substitution,
      ground,
    ),
  };
}

function holds(e: Encoder, conditions: Expression[]): Term {
  return allOf(
    conditions.map((condition) => e.encode(condition)).flatMap(({ defined, value }) => [defined, value]),
  );
}

export function precondition({ node, inside }: Application): Term {
  return holds(inside, clauseExpressions(node.clauses, "requires"));
}

export function postcondition({ member, node, inside }: Application, result: Term): Term {
  const after = inside.with(member.results.map((local) => [local, result]));
  return and(
    hasType(inside, result, inside.instance(member.type)),
    holds(after, clauseExpressions(node.clauses, "ensures")),
  );
}
