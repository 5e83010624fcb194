import type { Token } from "../../../syntax/token";
import type { Axiom, FunctionDeclaration, Item, Tagger } from "../syntax/tree";
import { Checker } from "./expressions";
import type { FunctionSymbol, Model } from "./model";
import { StatementChecker } from "./statements";
import { ANY, nameOf } from "./types";

/** The order of declarations means nothing, so all names come first. */
export function declareNames(model: Model, items: Item[]): void {
  for (const item of items) {
    if (item.kind === "type" && isNew(model, model.typeNames, item.name, "type"))
      model.typeNames.add(item.name.text);
    if (item.kind === "procedure" && isNew(model, model.procedures, item.name, "procedure"))
      model.procedures.set(item.name.text, item);
  }
  for (const item of items)
    if (item.kind === "function" || item.kind === "tagger") declareFunction(model, item);
}

export function checkDeclaration(model: Model, item: Item): void {
  if (item.kind === "function") checkFunction(model, item);
  else if (item.kind === "axiom") checkAxiom(model, item);
  else if (item.kind === "procedure") new StatementChecker(model).checkProcedure(item);
}

function isNew(
  model: Model,
  names: { has: (name: string) => boolean },
  name: Token,
  what: string,
  text = name.text,
): boolean {
  if (names.has(text)) model.error(name, `There is already a ${what} named \`${text}\``);
  return !names.has(text);
}

function declareFunction(model: Model, node: FunctionDeclaration | Tagger): void {
  const c = new Checker(model);
  const add = (name: string, symbol: Pick<FunctionSymbol, "role" | "parameters" | "result">): void => {
    if (isNew(model, model.functions, node.name, "function", name))
      model.functions.set(name, { name, node, ...symbol });
  };
  const { text: name } = node.name;
  if (node.kind === "tagger")
    return add(name, { role: "tagger", parameters: [c.typeNamed(node.subject)], result: "tag" });
  const [parameters, result] = [c.declareAll(node.parameters), c.typeNamed(node.result)];
  add(name, { role: "function", parameters: parameters.map(({ type }) => type), result });
  if (node.tagger) add(`${name}..tag`, { role: "tag", parameters: [], result: "tag" });
  for (const parameter of parameters) {
    if (parameter.node?.mode === "injective")
      add(`${name}..${parameter.name}`, { role: "inverse", parameters: [result], result: parameter.type });
  }
}

function checkFunction(
  model: Model,
  { name, parameters, result, tagger, when, body, elision }: FunctionDeclaration,
): void {
  const c = new Checker(model);
  c.afterElision = elision !== undefined;
  c.scoped(
    () => {
      for (const condition of when) c.expect(condition, "bool", "A `when` clause");
      if (body)
        c.expect(
          body,
          model.typeNames.has(result.text) ? result.text : ANY,
          `The result of \`${name.text}\``,
        );
    },
    parameters.map((parameter) => model.local(parameter)),
  );
  if (!tagger) return;
  const symbol = model.functions.get(tagger.text);
  const subject = nameOf(symbol?.parameters[0] ?? ANY);
  if (symbol?.role !== "tagger") model.error(tagger, `There is no tagger named \`${tagger.text}\``);
  else if (subject !== result.text && subject !== ANY)
    model.error(
      tagger,
      `\`${tagger.text}\` is for \`${subject}\`, but \`${name.text}\` gives \`${result.text}\``,
    );
}

function checkAxiom(model: Model, node: Axiom): void {
  for (const name of node.explains)
    if (!model.functions.has(name.text)) model.error(name, `There is no function named \`${name.text}\``);
  new Checker(model).expect(node.fact, "bool", "An axiom");
  model.axioms.push(node);
}
