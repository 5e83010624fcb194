import { exportSets, withExtended } from "../check/names/exports";
import type { Member, ModuleSymbol } from "../check/names/symbols";
import type { ExportClause } from "../syntax/tree";

/**
 * Whether a function's body or a constant's value is known in a module, whichever export set that has imported.
 * @param from Nothing for the top level.
 */
export function isRevealed({ module, owner, name }: Member, from: ModuleSymbol | undefined): boolean {
  const sets = exportSets(module);
  if (from === module || sets.length === 0) return true;
  const lists = ({ names }: ExportClause): boolean =>
    names?.some(
      (listed) => listed.name.text === (owner?.name ?? name) && listed.member?.text === (owner && name),
    ) ?? true;
  const listings = sets
    .map((set) => withExtended(module, [set]).flatMap(({ clauses }) => clauses.filter(lists)))
    .filter((clauses) => clauses.length > 0);
  return listings.length > 0 && listings.every((clauses) => clauses.some(({ reveals }) => reveals));
}
