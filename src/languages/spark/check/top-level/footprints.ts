import { FootprintBuilder } from "../../../footprint";
import type { Footprint } from "../../../front-end";
import { isGlobal, type Reach } from "../../ir/dependencies";
import { type Global, UNNAMED, type Variable } from "../../ir/nodes";
import { isComposite } from "../../ir/types";
import type { Checker } from "../checker";
import type { DraftStep } from ".";

/** To list more for each statement that may change them all would make a long text quadratic. */
const MAX_LISTED = 200;

/**
 * Nothing, if the step may change too many variables to list.
 * @param reach Missing in a document without statements, whose steps share nothing.
 * @param free The free variables that it shares with other steps.
 */
export function footprintOf(
  c: Checker,
  draft: DraftStep,
  reach: Reach | undefined,
  free: Variable[],
): Footprint | undefined {
  const footprint = new FootprintBuilder();
  for (const name of draft.inference?.undeclared ?? []) footprint.lack(name);
  if (!reach) return footprint;
  const changed = changedBy(c, draft, reach);
  if (!changed) return undefined;
  for (const variable of reach.globals) if (!variable.free) addUse(footprint, variable, false);
  for (const variable of free) addUse(footprint, variable, false);
  for (const variable of changed) addUse(footprint, variable, true);
  footprint.returns = draft.effects?.returns ?? false;
  return footprint;
}

function addUse(footprint: FootprintBuilder, variable: Variable, assigned: boolean): void {
  const { name, global, free, readOnly, subtype } = variable;
  // What a subtype's declaration has worked out has no name, but the steps above decide it all the same.
  if (name === "" && global?.isOrdered) return footprint.use(variable, UNNAMED, { preset: true });
  const preset = !free && !global?.isOrdered;
  if (name === "" || !isGlobal(variable) || (preset && readOnly)) return;
  footprint.use(variable, name, { assigned, preset });
  footprint.mutates ||= assigned && isComposite(subtype.type);
}

function changedBy(c: Checker, { effects, declared, node }: DraftStep, reach: Reach): Variable[] | undefined {
  // A variable that never changes does not count, so that Prove can use its declared value.
  const initialized = (declared?.variables ?? []).filter(
    ({ free, global, assigned }) => !free && (global?.isOrdered || assigned),
  );
  if (!effects) return initialized;
  const written = [effects, ...reach.routines].flatMap(({ writes = [] }) => [...writes]);
  const unknown = reach.callsFaultyProcedure ? "anything" : effects.unknown;
  if (!unknown) return [...initialized, ...written];

  const { implicit } = c.freeNames;
  const globals = unknown === "anything" ? c.globals : [];
  if (implicit.size + globals.length > MAX_LISTED) return undefined;
  return [
    ...initialized,
    ...written,
    ...[...implicit.values()].filter(({ from }) => from <= node.end).map(({ variable }) => variable),
    ...globals.filter(
      ({ global, readOnly }) => !readOnly && (global as Global).declaration.start < node.start,
    ),
  ];
}
