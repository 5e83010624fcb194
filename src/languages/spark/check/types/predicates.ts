import type { Span } from "../../../../syntax/span";
import type { Token } from "../../../../syntax/token";
import { hasFault, type IrNode, type IrRoutine, read, type Variable } from "../../ir/nodes";
import { STRING } from "../../ir/standard-subtypes";
import { plain, type Predicate, type Subtype } from "../../ir/types";
import { Scope } from "../../scopes/scope";
import { type Aspect, type Expression, keyOf } from "../../syntax/tree";
import type { Checker } from "../checker";
import { ENCLOSED } from "../declarations/subprograms";
import { condition, resolve } from "../expressions";
import { field } from "../names/components";
import { isStaticPredicate } from "./static-predicates";

export function addPredicates(c: Checker, subtype: Subtype, name: Token, aspects: Aspect[]): void {
  const failure = aspects.find((aspect) => keyOf(aspect.name) === "predicate_failure")?.value;
  for (const aspect of aspects) {
    const key = keyOf(aspect.name);
    if (aspect.value && key.endsWith("invariant") && !aspect.classWide)
      c.defer(aspect, predicateOf(c, subtype, name, aspect.value, undefined).check);
    if (!aspect.value || !/^((static|dynamic|ghost)_)?predicate$/.test(key)) continue;
    const predicate = predicateOf(c, subtype, name, aspect.value, failure);
    subtype.predicates = [...subtype.predicates, predicate];
    c.defer(aspect, () => {
      const faulty = !isStaticPredicate(predicate) && !hasFault(predicate.routine.body as IrNode);
      if (key === "static_predicate" && faulty)
        c.error(aspect, {
          message: "This predicate is not static",
          note: "A `Static_Predicate` only compares the value with static ones. Write `Dynamic_Predicate`.",
        });
    });
  }
}

/** Inside it, the subtype's name stands for the value that is tested. */
function predicateOf(
  c: Checker,
  { type }: Subtype,
  name: Token,
  node: Expression,
  failure: Expression | undefined,
): Predicate {
  const current: Variable = {
    name: name.text,
    subtype: plain(type),
    depth: c.depth + 1,
    readOnly: "a predicate's subject",
    current: true,
  };
  const routineAt = (span: Span): IrRoutine => ({
    name: "",
    parameters: [current],
    spans: [span],
    predicate: true,
  });
  const context = { ...c.context, ...ENCLOSED, scope: new Scope(c.scope), inAssertion: true };
  let started = false;
  const check = (): void => {
    if (started) return;
    started = true;
    if (type.category === "record")
      type.components.forEach((component, position) =>
        context.scope.add(component.name, { is: "value", ir: field(read(current), type, position, node) }),
      );
    context.scope.add(name.text, { is: "value", ir: read(current) });
    c.within({ ...context, predicate }, () => {
      predicate.routine.body = condition(c, node);
      if (predicate.failure && failure) predicate.failure.body = resolve(c, failure, plain(STRING));
    });
  };
  const predicate: Predicate = {
    name: name.text,
    routine: routineAt(node),
    failure: failure && routineAt(failure),
    check,
  };
  return predicate;
}
