import type { FaultDetails } from "../../../../machine/fault";
import type { Value } from "../../../../machine/value";
import {
  define,
  type IrNode,
  junction,
  negation,
  operation,
  partsOf,
  read,
  SKIP,
  temporary,
  type Variable,
  when,
} from "../../ir/nodes";
import { BOOLEAN, NOTHING } from "../../ir/types";
import { type Aspect, type Expression, keyOf, type Pragma } from "../../syntax/tree";
import { ASSERTION_ERROR, raise } from "../../values/exceptions";
import { brief } from "../../values/show";
import { checkUnevaluatedUses } from "../attributes/unevaluated";
import type { Checker } from "../checker";
import { condition } from "../expressions";
import { setOverflowMode } from "../expressions/overflow";
import { representationPragma } from "../representation/clauses";
import { setSparkMode } from "../rules/spark-mode";
import type { Subprogram } from "./subprograms";

const MAX_SHOWN_VARIABLES = 6;

/** The statement that fails if a condition is false, and then gives the values of its variables. */
function assertion(c: Checker, node: Expression, what: string, details: FaultDetails = {}): IrNode {
  return assertionOf(c, node, testOf(c, node), what, details);
}

function testOf(c: Checker, node: Expression): IrNode {
  if (node.kind === "aggregate") return c.unsupported(node, "Fixity does not know assertion levels");
  const test = c.within({ inAssertion: true }, () => condition(c, node));
  checkUnevaluatedUses(c, node);
  return test;
}

function assertionOf(
  c: Checker,
  node: Expression,
  test: IrNode,
  what: string,
  details: FaultDetails,
): IrNode {
  if (node.kind === "aggregate") return test;
  const variables = variablesIn(test).slice(0, MAX_SHOWN_VARIABLES);
  const message = `${what} ${c.text(node)} is false`;
  const refuse = (values: Value[]): never => {
    const shown = variables.map(
      ({ name, subtype }, index) => `\`${name}\` = ${brief(subtype.type, values[index])}`,
    );
    return raise(
      ASSERTION_ERROR,
      shown.length > 0 ? `${message}, with ${shown.join(", ")}` : message,
      details,
    );
  };
  const failure = operation(
    "fail",
    refuse,
    NOTHING,
    variables.map((variable) => read(variable)),
    node,
    { variadic: true },
  );
  return { kind: "assertion", type: NOTHING, operands: [when(negation(test), failure)], at: node };
}

/** Those with a name that are declared outside it, in source order. */
function variablesIn(test: IrNode): Variable[] {
  const parts = [...partsOf(test)].reverse();
  const inner = new Set(
    parts.flatMap((part) => (part.kind !== "variable" && "variable" in part ? [part.variable] : [])),
  );
  const used = parts.flatMap((part) =>
    part.kind === "variable" && part.variable.name !== "" && !inner.has(part.variable) ? [part.variable] : [],
  );
  return [...new Set(used)];
}

export function addContracts(c: Checker, subprogram: Subprogram, aspects: Aspect[]): void {
  const olds = { scope: c.scope, steps: subprogram.olds };
  for (const { name, value, classWide } of aspects) {
    const key = classWide ? "" : keyOf(name);
    if (!value) continue;
    if (key === "pre") c.defer(value, () => addPrecondition(c, subprogram, value));
    if (key === "post" || key === "refined_post")
      c.defer(value, () =>
        subprogram.postconditions.push(c.within({ olds }, () => assertion(c, value, "The postcondition"))),
      );
    if (key === "contract_cases") c.defer(value, () => contractCases(c, subprogram, value));
  }
  noteUnchecked(c, aspects, subprogram);
}

function addPrecondition(c: Checker, subprogram: Subprogram, node: Expression): void {
  const test = testOf(c, node);
  subprogram.requirements.push(test);
  subprogram.preconditions.push(assertionOf(c, node, test, "The precondition", { blamesCaller: true }));
}

/** Exactly one guard holds on entry, and its consequence holds on return. */
function contractCases(c: Checker, subprogram: Subprogram, node: Expression): void {
  if (node.kind !== "aggregate") {
    c.error(node, "Expected cases of the form `(Guard => Consequence, …)`");
    return;
  }
  const olds = { scope: c.scope, steps: subprogram.olds };
  const levels = node.associations.find(({ value }) => value.kind === "aggregate");
  if (levels) {
    c.unsupported(node, "Fixity does not know assertion levels");
    return;
  }
  const guards: IrNode[] = [];
  for (const {
    choices: [guard],
    value,
  } of node.associations) {
    const holds = temporary({ type: BOOLEAN });
    const test =
      guard && guard.kind !== "others"
        ? c.within({ inAssertion: true }, () => condition(c, guard))
        : negation(junction("any", [...guards], node));
    olds.steps.push(define(holds, test));
    guards.push(read(holds));
    subprogram.postconditions.push(
      when(
        read(holds),
        c.within({ olds }, () => assertion(c, value, "The contract case")),
      ),
    );
  }
  const check = (values: boolean[]): Value => {
    const count = values.filter(Boolean).length;
    return (
      count === 1 ||
      raise(ASSERTION_ERROR, `Exactly one contract case must apply, but ${count} do`, { blamesCaller: true })
    );
  };
  olds.steps.push(operation("one case", check, NOTHING, guards, node, { variadic: true }));
}

const UNCHECKED =
  /^(type_invariant|invariant|\w+_variant|default_initial_condition|initial_condition|exceptional_cases|exit_cases|p(re|ost)condition)$/;

/** Contracts that rule out some inputs, or allow an exception. */
const EXCUSES = /^(type_invariant|invariant|exceptional_cases|exit_cases|pre|precondition|predicate)$/;

/** Warns of contracts that Ada would check while running, and Fixity does not. */
export function noteUnchecked(
  c: Checker,
  aspects: Pick<Aspect, "name" | "classWide">[],
  owner = c.context.subprogram,
): void {
  for (const { name, classWide } of aspects) {
    if (!classWide && !UNCHECKED.test(keyOf(name))) continue;
    const message = `Fixity does not check \`${name.text}${classWide ? "'Class" : ""}\``;
    c.unsupported(name, message);
    c.unchecked.set(owner?.routine, message);
    if (EXCUSES.test(keyOf(name))) c.unseenExcuse ??= message;
  }
}

export function pragma(c: Checker, { name, arguments: given }: Pragma): IrNode {
  const key = keyOf(name);
  const test = (key === "check" ? given[1] : given[0])?.value;
  if (test && /^(assert|assume|assert_and_cut|check|loop_invariant)$/.test(key))
    return assertion(c, test, key === "loop_invariant" ? "The loop invariant" : "The assertion", {
      isAssumption: key === "assume",
    });
  if (key === "spark_mode") setSparkMode(c, test);
  if (key === "overflow_mode") setOverflowMode(c, given);
  if (key === "unevaluated_use_of_old")
    c.scope.allowsAnyOld = test?.kind === "name" && keyOf(test.name) !== "error";
  representationPragma(c, key, given);
  const ignored = `Fixity ignores \`pragma ${name.text}\``;
  const isContract = /^(pre|post|contract_cases|predicate)$/.test(key);
  if (isContract || /^(suppress|assertion_policy|debug)$/.test(key)) c.unsupported(name, ignored);
  if (isContract && EXCUSES.test(key)) c.unseenExcuse ??= ignored;
  if (isContract) c.unchecked.set(c.context.subprogram?.routine, ignored);
  if (key === "predicate" && !c.context.subprogram) c.unchecked.set("everything", ignored);
  noteUnchecked(c, [{ name, classWide: false }]);
  return SKIP;
}
