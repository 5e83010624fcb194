import type { Token } from "../../../../syntax/token";
import type { Model } from "../model";
import type { ModuleSymbol } from "./symbols";

/** For a name that a module lacks. If the module is `Std`, the name is taken for a part that Fixity does not have. */
export function noteMissingLibrary(model: Model, module: ModuleSymbol, name: Token): void {
  if (module.path !== "Std" || module.node) return;
  module.incomplete = true;
  model.unsupported(name, {
    message: `Fixity does not have \`Std.${name.text}\``,
    note: "Of Dafny's standard libraries it has only `Std.Wrappers`. What the others declare goes unchecked.",
  });
}
