import { beyond } from "../../../../machine/limits";
import type { SyntaxNode } from "../../../../syntax/node";
import type {
  Clause,
  FunctionDeclaration,
  IteratorDeclaration,
  MemberDeclaration,
  Method,
} from "../../syntax/tree";
import { Checker, type Place } from "../checker";
import type { Model } from "../model";
import type { Local, Member, TypeSymbol } from "../names/symbols";
import { checkStatements } from "../statements";
import { ANY, isOpen } from "../types";
import { checkClauses } from "./specifications";

/** Checks one body with an inference of its own. */
function checkBody(model: Model, place: Place, at: SyntaxNode, check: (c: Checker) => void): void {
  const c = new Checker(model, place);
  const before = model.problems.length;
  model.isolate(at, () => {
    check(c);
    const open = c.finish().find(([type]) => isOpen(type));
    // After an error, or with names missing, types are often left open for no fault of their own.
    if (open && model.problems.length === before && !model.modules.some(({ incomplete }) => incomplete))
      model.error(open[1], `Nothing determines ${open[2]}`);
  });
}

export function checkType(model: Model, symbol: TypeSymbol): void {
  const { node, module, variable } = symbol;
  const place = { module, owner: symbol, hasReceiver: false };
  if (node.kind === "iterator")
    return checkBody(model, { ...place, hasReceiver: true }, node, (c) => checkIterator(c, symbol, node));
  for (const { fields, node: at } of symbol.constructors) {
    checkBody(model, place, at, (c) => checkParameters(c, fields));
  }
  if (node.kind !== "type" && node.kind !== "newtype") return;
  const { constraint, witness } = node;
  checkBody(model, place, node, (c) => {
    if (variable && constraint) {
      c.mustDetermine(variable.type, variable.at, `the type of \`${variable.name}\``);
      c.scoped(() => {
        c.declare(variable);
        c.condition(constraint, "A constraint");
      });
    }
    if (witness && witness.kind !== "wildcard") c.expect(witness, symbol.base ?? ANY, "The witness");
  });
}

const MAX_WAITING = 100;
const begun = new WeakSet<Member>();

/** A constant's type may come from its value, so it is checked when it is first used. */
export function ensureConstantChecked(model: Model, member: Member): void {
  if (!isOpen(member.type) || begun.has(member)) return;
  if (model.waitingConstants === MAX_WAITING)
    throw beyond(
      `Fixity infers a type through up to ${MAX_WAITING} later constants. Give \`${member.name}\` a type`,
    );
  model.waitingConstants++;
  checkMember(model, member);
  model.waitingConstants--;
}

export function checkMember(model: Model, member: Member): void {
  const { module, owner } = member;
  const node = member.node as MemberDeclaration;
  if (begun.has(member) || node.kind === "fields") return;
  begun.add(member);
  checkBody(model, { module, owner, member, hasReceiver: !member.isStatic }, node, (c) => {
    if (node.kind === "constant") {
      if (node.value) c.expect(node.value, member.type, `The value of \`${member.name}\``);
      return c.mustDetermine(member.type, node.name, `the type of \`${member.name}\``);
    }
    c.twoState = member.flavour === "twostate";
    checkParameters(c, member.parameters);
    if (member.flavour === "least" || member.flavour === "greatest") {
      c.declare({ name: "_k", at: node.name, type: ANY, ghost: true, mutable: false });
    }
    if ("results" in node) checkMethod(c, member, node);
    else checkFunction(c, member, node);
  });
}

function checkParameters(c: Checker, parameters: Local[]): void {
  for (const parameter of parameters) c.declare(parameter);
  for (const { name, type, default: value } of parameters)
    if (value) c.expect(value, type, `The default value of \`${name}\``);
}

function split(clauses: Clause[]): [before: Clause[], after: Clause[]] {
  return [
    clauses.filter(({ name }) => name.type !== "ensures"),
    clauses.filter(({ name }) => name.type === "ensures"),
  ];
}

function checkFunction(
  c: Checker,
  member: Member,
  { clauses, body, byMethod, name }: FunctionDeclaration,
): void {
  const [before, after] = split(clauses);
  for (const clause of before) c.inOneState(clause.name.type === "reads", () => checkClauses(c, [clause]));
  c.scoped(() => {
    for (const result of member.results) c.declare(result);
    checkClauses(c, after);
  });
  if (body) c.expect(body, member.type, `The result of \`${member.name}\``);
  if (!byMethod) return;
  const result = {
    name: member.results[0]?.name ?? "",
    at: name,
    type: member.type,
    ghost: false,
    mutable: true,
    unset: true,
  };
  c.model.locals.set(byMethod, result);
  c.results = [result];
  c.twoState = true;
  c.declare(result);
  checkStatements(c, byMethod.statements);
}

function checkMethod(c: Checker, member: Member, { clauses, body }: Method): void {
  const [before, after] = split(clauses);
  // Before a constructor runs there is no object yet.
  c.place.hasReceiver &&= member.form !== "constructor";
  checkClauses(c, before);
  c.place.hasReceiver = !member.isStatic;
  for (const result of member.results) c.declare(result);
  c.results = member.results;
  c.twoState = true;
  checkClauses(c, after);
  if (body && !c.model.unchecked.has(body)) c.scoped(() => checkStatements(c, body.statements));
}

function checkIterator(c: Checker, symbol: TypeSymbol, { clauses, body }: IteratorDeclaration): void {
  c.scoped(() => checkParameters(c, symbol.members.get("")?.parameters ?? []));
  const [before, after] = split(clauses);
  checkClauses(c, before);
  c.twoState = true;
  checkClauses(c, after);
  if (body && !c.model.unchecked.has(body)) checkStatements(c, [body]);
}
