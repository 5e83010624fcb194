import { descend, PRUNE, type SyntaxNode } from "../../../../syntax/node";
import type { Token } from "../../../../syntax/token";
import type { Export, Expression, TypeNode } from "../../syntax/tree";
import type { Model } from "../model";
import { exportSets, withExtended } from "../names/exports";
import type { Member, ModuleSymbol, TypeSymbol } from "../names/symbols";
import { declared, lineage } from "../types";

/** The names in some export sets, with members as `Type.member`, each with whether it is revealed. */
type Listed = Map<string, boolean>;

/** Nothing, where a `*` or a refined module may add names. */
function listedIn(module: ModuleSymbol, sets: Export[]): Listed | undefined {
  const clauses = sets.flatMap((set) => set.clauses);
  if (sets.length === 0 || module.incomplete || module.node?.refines || clauses.some(({ names }) => !names))
    return undefined;
  const listed: Listed = new Map();
  for (const { reveals, names = [] } of clauses)
    for (const { name, member } of names) {
      const key = member ? `${name.text}.${member.text}` : name.text;
      listed.set(key, reveals || listed.get(key) === true);
    }
  return listed;
}

const everListed = new WeakMap<ModuleSymbol, Listed | undefined>();

/** Whether no export set at all lets other modules see a member of a type. */
export function isHidden({ module, owner, name }: Member): boolean {
  if (!everListed.has(module)) everListed.set(module, listedIn(module, exportSets(module)));
  const listed = everListed.get(module);
  if (!listed || !owner || owner.form === "iterator" || name === "") return false;
  const isInherited = lineage(declared(owner)).some(
    ({ symbol }) => symbol !== owner && symbol?.members.has(name),
  );
  return !isInherited && !listed.has(`${owner.name}.${name}`);
}

/** What an export set shows must make sense without what it hides. */
export function checkExportSets(model: Model, module: ModuleSymbol): void {
  for (const set of exportSets(module)) {
    const listed = listedIn(module, withExtended(module, [set]));
    for (const [key, reveals] of listed ?? []) {
      const fault = listed && exportFault(model, module, listed, key, reveals);
      if (fault)
        model.error(set.isDefault ? set : set.name, `This export set has \`${key}\`, so it must ${fault}`);
    }
  }
}

function exportFault(
  model: Model,
  module: ModuleSymbol,
  listed: Listed,
  key: string,
  reveals: boolean,
): string | undefined {
  const [name = "", memberName] = key.split(".");
  const entity = module.entities.get(name);
  const owner = entity?.is === "type" ? entity : undefined;
  const exported = memberName === undefined ? entity : owner?.members.get(memberName);
  if (!exported || exported.is === "module") return undefined;
  if (!listed.has(name)) return `have \`${name}\` too`;
  if ((exported.form === "field" || exported.form === "constructor") && !listed.get(name))
    return `reveal \`${name}\``;
  // Any import may bring along the types of another.
  const isModule = (text: string): boolean => module.entities.get(text)?.is === "module";
  const isMissing = (text: string): boolean =>
    isModule(text) ? ![...listed.keys()].some(isModule) : module.entities.has(text) && !listed.has(text);
  const lacking = namesShown(model, exported, reveals).find(({ text }) => isMissing(text));
  return lacking && `have \`${lacking.text}\` too`;
}

const NEVER_SHOWN = new Set(["members", "byMethod", "witness", "fields", "parents"]);
const DEFINITIONS = new Set(["body", "value", "base", "variable", "constraint", "constructors"]);

/** The names from the top of the module that an importer sees in a declaration. */
function namesShown(model: Model, exported: Member | TypeSymbol, reveals: boolean): Token[] {
  const parameters =
    exported.is === "type"
      ? exported.parameters
      : [...exported.typeParameters, ...(exported.owner?.parameters ?? [])];
  const showsDefinition = reveals && exported.form !== "iterator";
  const names: Token[] = [];
  descend(exported.node, 0, (node, depth, role) => {
    if (role === "attributes" || role === "statement") return PRUNE;
    if (depth === 1 && (NEVER_SHOWN.has(role) || (DEFINITIONS.has(role) && !showsDefinition))) return PRUNE;
    const name = topName(model, node);
    if (name && !parameters.some((parameter) => parameter.name === name.text)) names.push(name);
    return depth + 1;
  });
  return names;
}

function topName(model: Model, part: SyntaxNode): Token | undefined {
  const node = part as Expression | TypeNode;
  if (node.kind === "named type") return node.segments[0]?.name;
  const meaning = model.meanings.get(node);
  const isTop =
    meaning?.is === "module" ||
    meaning?.is === "type name" ||
    (meaning?.is === "member use" && !meaning.member.owner);
  return isTop && node.kind === "name" ? node.name : undefined;
}
