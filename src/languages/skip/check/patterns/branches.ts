import type { Span } from "../../../../syntax/span";
import { type Branch, type Expression, holdsElision, type Pattern } from "../../syntax/tree";
import type { Checker } from "../checker";
import { check } from "../expressions";
import { type Type, TypeVariable } from "../types";
import { assuming } from "../types/assumptions";
import { typeText } from "../types/text";
import { type Bound, shapeOf } from ".";
import { type Arm, checkCoverage } from "./coverage";
import { hiddenGeneric, refinements } from "./narrowing";

/**
 * @param exhaustive Where to report a value that no branch takes, if that is a mistake.
 * @returns What each pattern matches.
 */
export function checkBranches(
  c: Checker,
  subject: Type,
  branches: Branch[],
  body: (node: Expression) => void,
  exhaustive?: Span | "method",
): Arm[] {
  const before = c.environment.problems.length;
  const alternatives = branches.map((branch) =>
    branch.patterns.map((pattern) => {
      const bound: Bound = new Map();
      return {
        pattern,
        bound,
        shape: shapeOf(c, pattern, subject, bound),
        guarded: branch.guard !== undefined,
      };
    }),
  );
  const arms = alternatives.flat();
  // The branches of a method become methods of the children, which know their own type arguments.
  if (exhaustive !== "method") for (const { pattern } of arms) refuseHiddenTypes(c, pattern, subject);
  if (c.environment.problems.length === before && exhaustive !== "method")
    checkCoverage(c, subject, arms, exhaustive);
  for (const [at, branch] of branches.entries()) {
    c.nested(() => {
      if (branch.patterns.some(holdsElision)) c.allowElidedNames();
      declareBound(c, alternatives[at] ?? []);
      const { guard } = branch;
      if (guard)
        c.nested(() => check(c, guard, c.builtIn("Bool"), "as a guard"), { beforeGuard: c.context.locals });
      const learnt = (alternatives[at] ?? []).flatMap(({ shape }) =>
        shape.class ? refinements(subject, shape.class) : [],
      );
      assuming(learnt, () => body(branch.body));
    });
  }
  return arms;
}

/** The alternatives of a branch share one local for each name. */
function declareBound(c: Checker, alternatives: { pattern: Pattern; bound: Bound }[]): void {
  for (const text of new Set(alternatives.flatMap(({ bound }) => [...bound.keys()]))) {
    const lacking = alternatives.find(({ pattern, bound }) => !bound.has(text) && !holdsElision(pattern));
    if (lacking)
      c.error(
        lacking.pattern,
        `${c.quote(lacking.pattern)} does not bind \`${text}\`, as another pattern of its branch does`,
      );
    const uses = alternatives.flatMap(({ bound }) => bound.get(text) ?? []);
    const [first] = uses as [(typeof uses)[number]];
    const joined = uses.length > 1 ? new TypeVariable() : first.type;
    const local = c.declareNew(first.name, joined, !lacking);
    if (uses.length > 1) local.ignoredAs = undefined;
    else if (first.isField) local.ignoredAs = `${text} => _`;
    for (const { name, type } of uses) {
      c.expect(name, type, joined, "to go with the other patterns");
      c.bindings.set(name, local);
    }
  }
}

/** Skip compiles generic code for each type apart, so it cannot look into an object whose type it does not know. */
function refuseHiddenTypes(c: Checker, whole: Pattern, subject: Type): void {
  const isNamed = whole.kind === "name pattern" && !whole.name.text.startsWith("_");
  const pattern = isNamed && whole.pattern ? whole.pattern : whole;
  const of = c.bindings.get(pattern);
  if (pattern.kind !== "class pattern" || of?.kind !== "class" || (pattern === whole && !pattern.fields))
    return;
  const hidden = hiddenGeneric(subject, of);
  if (hidden)
    c.error(whole, {
      message: `\`${typeText(subject)}\` does not tell what \`${hidden.name}\` is in \`${of.name}\``,
      note: `Only \`${of.name} _\` can match it.`,
    });
}
