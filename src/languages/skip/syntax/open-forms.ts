import type { Operator } from "../../../syntax/operators";
import { type Begun, Tail } from "../../../syntax/tail";
import { ELISION, NAME, type Token } from "../../../syntax/token";
import { type Context, IN_SEQUENCE, MUTATES, TOP } from "./context";
import { atLambda } from "./lookahead";
import { OPERATORS } from "./operators";
import type { Parser } from "./parser";
import { loopVariable } from "./targets";
import type { Expression, Loop, Parameter } from "./tree";
import { type } from "./types";

type Reader = (p: Parser, context: Context) => Begun<Context, Expression>;

const READERS = new Map<string, Reader>([
  ["if", conditional],
  ["untracked", lambda],
  ["#forEachField", fieldLoop],
  ...["for", "while", "do", "loop"].map((word) => [word, loop] as const),
  ...["throw", "return", "break", "continue", "yield"].map((word) => [word, jump] as const),
]);

export function openFormStarts(tokenType: string): boolean {
  return READERS.has(tokenType);
}

/** A form whose last part takes everything to its right, if one starts at the cursor. */
export function openForm(p: Parser, context: Context): Begun<Context, Expression> | undefined {
  if ((p.at(NAME) || p.at("(") || p.at("{")) && atLambda(p)) return lambda(p, context);
  return READERS.get(p.token.type)?.(p, context);
}

/** An expression in the parentheses that belong to a keyword. */
export function condition(p: Parser, keyword: string): Expression {
  const open = p.token;
  if (!p.accept("(")) return p.expected(`\`(\` after \`${keyword}\``);
  const node = p.expression();
  p.close(open, ")");
  return node;
}

function marked(mark: Token): { operator: Operator; mark: Token } {
  return { operator: OPERATORS.get("open", mark.type), mark };
}

function body(p: Parser, context: Context): Expression {
  return p.expression(context | MUTATES);
}

function acceptElse(p: Parser): boolean {
  if (p.at(";") && p.peek().type === "else") {
    const fixes = [{ start: p.token.start, end: p.token.end, text: "", title: "Remove it" }];
    p.report(p.advance(), { message: "No `;` comes before `else`", fixes });
  }
  return p.accept("else");
}

function conditional(p: Parser, context: Context): Begun<Context, Expression> {
  const first = p.advance();
  const parts = { condition: condition(p, "if"), then: body(p, context) };
  const finish = (otherwise?: Expression): Expression => ({
    kind: "if",
    ...p.from(first),
    ...marked(first),
    ...parts,
    else: otherwise,
  });
  return acceptElse(p) ? new Tail(context | MUTATES, finish) : finish();
}

function lambda(p: Parser, context: Context): Expression {
  const first = p.token;
  const untracked = p.accept("untracked");
  const named = p.at("{");
  const parameters =
    named || p.at("(") ? p.commaList(named ? "}" : ")", () => lambdaParameter(p)) : [lambdaParameter(p)];
  const odd = parameters.find((parameter) => !parameter.type !== !parameters[0]?.type);
  if (odd) p.report(odd, "Either all the parameters of a lambda have types, or none has");
  if (!p.atArrow()) return p.expected("`->` or `~>` after the parameters");
  const arrow = p.advance();
  const parts = {
    named,
    parameters,
    untracked,
    pure: arrow.type === "~>",
    ...p.body(() => ({ body: body(p, context) })),
  };
  return { kind: "lambda", ...p.from(first), ...marked(arrow), ...parts };
}

function lambdaParameter(p: Parser): Parameter {
  const name = p.name("the name of a parameter");
  const declared = p.accept(":") ? type(p) : undefined;
  return { kind: "parameter", ...p.from(name), modifiers: [], name, type: declared };
}

function loop(p: Parser, context: Context): Expression {
  const name = p.advance();
  const isElided = name.type === "for" && p.peek().type === ELISION;
  const each = name.type === "for" && !isElided ? iteration(p) : undefined;
  let test = name.type === "while" || isElided ? condition(p, name.type) : undefined;
  const repeated = body(p, name.type === "do" ? context & ~TOP : context);
  if (name.type === "do" && p.expect("while", "after the body of `do`")) test = condition(p, "while");
  const last = name.type === "loop" ? undefined : acceptElse(p) ? body(p, context) : undefined;
  return {
    kind: "loop",
    ...p.from(name),
    ...marked(name),
    name,
    each,
    condition: test,
    body: repeated,
    else: last,
  };
}

function iteration(p: Parser): Loop["each"] {
  const open = p.token;
  if (!p.expect("(", "after `for`")) return undefined;
  let variable = loopVariable(p);
  const keyed = p.accept("=>");
  if (keyed) {
    const items = [variable, loopVariable(p)];
    variable = { kind: "tuple target", ...p.from(variable), items };
  }
  const note = "Skip's `for` goes through a collection, as in `for (i in Range(0, 10))`.";
  const collection = p.accept("in") ? p.expression() : p.expected("`in`", { note });
  p.close(open, ")");
  return { variable, keyed, collection };
}

function jump(p: Parser, context: Context): Expression {
  const name = p.advance();
  p.yields ||= name.type === "yield";
  p.returns ||= name.type === "return";
  if (name.type === "continue" || (name.type === "yield" && p.accept("break")))
    return { kind: "jump", ...p.from(name), name };
  const value = p.expression(context & ~IN_SEQUENCE);
  return { kind: "jump", ...p.from(name), ...marked(name), name, value };
}

function fieldLoop(p: Parser, context: Context): Expression {
  const first = p.advance();
  if (!p.at("(")) return p.expected("`(` after `#forEachField`");
  const names = p.commaList(")", () => p.name("a macro such as `#field`"));
  if (names.length < 1 || names.length > 2 || names.some(({ text }) => !text.startsWith("#")))
    p.report(p.from(first), "`#forEachField` declares one or two macros, as in `(#field, #fieldName)`");
  const repeated = body(p, context);
  return { kind: "field loop", ...p.from(first), names, body: repeated };
}
