// The postconditions of expression functions.
import type { Query } from "../../../solver/query";
import { and, implies, noEncoding, type Term as Formula } from "../../../solver/terms";
import type { Parsed } from "../../../syntax/document";
import { contains, type Span, spanOf } from "../../../syntax/span";
import type { Counterexample, Obligation, Replay } from "../../obligation";
import type { Model } from "../check";
import { assemble, type Subprogram } from "../check/declarations/subprograms";
import { type IrNode, sequence, type Variable } from "../ir/nodes";
import type { Item, SubprogramDeclaration } from "../syntax/tree";
import { exactly, Executor } from "./executor";
import { doubtFinder } from "./obstacles";
import { declareFree } from "./witnesses";

export function contractsOf(
  model: Model,
  parsed: Parsed,
  obstacleTo: (ir: IrNode) => string | undefined,
): Obligation[] {
  const doubtAbout = doubtFinder(model);
  return [...model.subprograms.values()].flatMap((subprogram): Obligation[] => {
    const { routine, postconditions } = subprogram;
    const completion = routine.spans.at(-1) as Partial<SubprogramDeclaration> | undefined;
    if (completion?.body && completion.name)
      return [{ ...spanOf(completion.name), kind: "unverified", title: "Subprogram", encodings: () => [] }];
    if (!completion?.expression) return [];
    return postconditions.map((condition) => {
      const body = assemble({ ...subprogram, preconditions: [], postconditions: [condition] });
      const encode = (query: Query): Formula => {
        const call = { ...body, kind: "call", routine, operands: [] } as const satisfies IrNode;
        const obstacle = obstacleTo(call);
        return obstacle ? noEncoding(obstacle) : goalOf(query, subprogram, body);
      };
      return {
        // A contract case is an assertion under a guard.
        ...spanOf((condition.kind === "if" ? (condition.operands[1] as IrNode) : condition).at),
        kind: "contract",
        title: `Postcondition of \`${routine.name}\``,
        encodings: () => [encode],
        doubt: doubtAbout(body),
        // A call would not tell which of several postconditions it breaks.
        ...(postconditions.length === 1 && {
          replay: (values) => withCall(parsed, subprogram, values),
          asRoutine: () => ({ source: parsed.source, start: completion.start ?? 0 }),
        }),
      };
    });
  });
}

function goalOf(query: Query, { routine, preconditions }: Subprogram, body: IrNode): Formula {
  for (const span of routine.spans) query.declarations.add(span);
  // The function may be called at any time, so only constants keep their first values.
  const mayChange = ({ readOnly, name }: Variable): boolean => !readOnly && name !== "";
  const e = new Executor({ query, mayChange, globals: new Map(), changing: new Set(), steps: 0 });
  for (const parameter of routine.parameters) {
    exactly(query, () => declareFree(e, parameter));
    e.state.values.set(parameter, e.claim.globals.get(parameter)?.value);
  }
  const before = e.inner([]);
  exactly(query, () => before.run(sequence(preconditions)));
  if (preconditions.length > 0) query.assumptions.push(before.defined);
  const inside = e.inner([], [], [routine]);
  inside.run(body);
  return and(e.defined, implies(before.defined, inside.defined));
}

function withCall({ source, tree }: Parsed, { routine }: Subprogram, values: Counterexample): Replay {
  const unit = (tree.items as Item[]).find((item) => contains(item, routine.spans[0] as Span));
  const prefix = unit?.kind === "package" ? `${unit.name.text}.` : "";
  const operands = routine.parameters.map(({ name }) => `${name} => ${values[name] ?? ""}`);
  const call = `${prefix}${routine.name}${operands.length > 0 ? ` (${operands.join(", ")})` : ""}`;
  const lead = `${source}\n\npragma Assert (`;
  return { source: `${lead}${call} = ${call} or True);`, start: lead.length, isCall: true };
}
