import { isStaticError, type Rule, type Trial } from "../model";
import { LOCAL_VARIABLES } from "./oracle";

const SMALLEST_NORMAL_FLOAT = 2 ** -126;

/** With a divisor that no float holds exactly. */
const STATIC_REMAINDER = /Float'Remainder \(.*(0\.1|0\.01|1\.0E-3|Third|'Delta|'Small)/;

const mentions = ({ expression = "" }: Trial, pattern: RegExp): boolean => pattern.test(expression);

const onlyGnatRefuses = ({ fixity, tool }: Trial, message: RegExp): boolean =>
  !isStaticError(fixity) && tool.kind === "type" && message.test(tool.text);

const onlyFixityRefuses = ({ fixity, tool }: Trial, message: RegExp): boolean =>
  !isStaticError(tool) && fixity.kind === "type" && message.test(fixity.text);

export const rules: Rule[] = [
  {
    name: "GNAT contradicts itself",
    evidence: "It gives Fixity's answer once the variables are local to the procedure that reads them.",
    applies: ({ tool }) => tool.dissent?.route === LOCAL_VARIABLES,
  },
  {
    name: "not in SPARK",
    evidence:
      "GNAT compiles Ada. SPARK 2014 has no pointers, side effects or partial aggregates in assertions.",
    applies: (trial) => onlyFixityRefuses(trial, /^(SPARK does not allow|In an assertion an aggregate)/),
  },
  {
    name: "absent component",
    evidence: "SPARK forbids selecting a component that a constraint rules out. Ada only raises.",
    applies: (trial) =>
      onlyFixityRefuses(trial, /never has a component/) && mentions(trial, /Square\.Radius/),
  },
  {
    name: "static check left to run time",
    evidence:
      "RM 4.9 makes `3 ** (-1)` and `Half (Integer'Last + 2)` illegal. GNAT compiles them, and raises.",
    applies: (trial) =>
      (onlyFixityRefuses(trial, /negative power/) &&
        mentions(trial, /(\d|Ten|'First|'Last) \*\* \(-(\d|Ten)\)/)) ||
      (onlyFixityRefuses(trial, /does not fit `Integer`/) &&
        trial.tool.kind === "runtime" &&
        mentions(trial, /(Half|Scale) \(.*Integer'(First|Last)/)),
  },
  {
    name: "static check missed in a branch",
    evidence: "GNAT refuses `Float'Last + 0.01`, as RM 4.9 requires, but not as a branch of an `if`.",
    applies: (trial) =>
      onlyFixityRefuses(trial, /does not fit `(Float|Integer)`/) &&
      mentions(trial, /\(if .*(Float|Integer)'(First|Last)/),
  },
  {
    name: "universal operand taken for the type",
    evidence: "GNAT takes `0 in Digit` and refuses `0 in Digit | Even`. So too in `case` and `'Reduce`.",
    applies: (trial) =>
      onlyGnatRefuses(trial, /expected type universal/) && mentions(trial, / in .* \| |\(case |'Reduce/),
  },
  {
    name: "range check on a branch",
    evidence:
      "GNAT refuses `Tiny'Base'Last` as one branch of an `if` for `Tiny`. RM 4.9 asks only for the base range.",
    applies: (trial) =>
      onlyGnatRefuses(trial, /value not in range of type "Tiny"/) && mentions(trial, /\(if .*Tiny'Base'Last/),
  },
  {
    name: "raise beside a universal branch",
    evidence: "GNAT finds no type for `(if B then 1 else raise E) > 2`. By RM 11.3 a raise takes any type.",
    applies: (trial) => onlyGnatRefuses(trial, /cannot find unique type for raise expression/),
  },
  {
    name: "choice evaluated too early",
    evidence:
      "GNAT evaluates a `case` in a later choice though an earlier one holds. RM 4.5.2 means `or else`.",
    applies: (trial) =>
      trial.fixity.kind === "value" &&
      trial.tool.kind === "runtime" &&
      mentions(trial, / in .* \| .*\(case /),
  },
  {
    name: "empty range in 'Update",
    evidence:
      "SPARK evaluates the expression once for each component, so never for `1 .. 0`. GNAT evaluates it.",
    applies: (trial) =>
      trial.fixity.kind === "value" &&
      trial.tool.kind === "runtime" &&
      mentions(trial, /'Update \(([123] \.\. Zero|Two \.\. (1|Zero)|[23] \.\. 1|3 \.\. (2|Two)) =>/),
  },
  {
    name: "component taken for static",
    evidence: "GNAT refuses `1 mod Point'(0, 1).X` when compiling. By RM 4.9 a component is never static.",
    applies: (trial) => onlyGnatRefuses(trial, /zero divisor/) && mentions(trial, /(mod|rem) Point'/),
  },
  {
    name: "fixed product in a conversion",
    evidence: "GNAT finds `Tiny (Two * 0.05 - Price)` ambiguous, though only `Money` fits that `-`.",
    applies: (trial) => onlyGnatRefuses(trial, /ambiguous universal_fixed/) && mentions(trial, / [-+] /),
  },
  {
    name: "overflow of a power",
    evidence: "SPARK rules out a float's overflow. GNAT's `-gnateF` lets `Float'Last ** Two` be infinite.",
    applies: ({ fixity, tool }) => tool.kind === "value" && /^Overflow: \S+ \*\* .*Float`/.test(fixity.text),
  },
  {
    name: "unneeded operand skipped",
    evidence: "GNAT compares aggregates of different lengths without evaluating them, as RM 11.6 allows.",
    applies: (trial) =>
      trial.fixity.kind === "runtime" &&
      trial.tool.kind === "value" &&
      mentions(trial, /^Boolean'\(Vector'\[.*\] \/?= Vector'\(/),
  },
  {
    name: "qualification skipped",
    evidence:
      "GNAT finds `Triple'(Tail) /= Tail` true from the lengths, without the check of RM 4.7, as RM 11.6 allows.",
    applies: (trial) =>
      /^The bounds are/.test(trial.fixity.text) &&
      trial.tool.kind === "value" &&
      mentions(trial, /Triple'\(Tail\) \/?= | \/?= Triple'\(Tail\)/),
  },
  {
    name: "inexact static remainder",
    evidence:
      "RM 4.9 makes `Float'Remainder (1.5E3, 0.1)` exactly 0.0. GNAT rounds on the way, and finds -2.2E-05.",
    applies: (trial) =>
      trial.fixity.kind === "value" && trial.tool.kind === "value" && mentions(trial, STATIC_REMAINDER),
  },
  {
    name: "real over integer",
    evidence: "GNAT takes `3.5 / 5` for a float, but not `3.5 / Clock'Pos (5)` or `1.0 - 3.5 / 5`.",
    applies: (trial) =>
      onlyGnatRefuses(trial, /^expected type "Standard\.(Long_)?Float"/) &&
      mentions(trial, /\d\.\d\S* [*/] (\d+\b(?![.#])|Ten|\w+'Pos)/),
  },
  {
    name: "length of an untaken branch",
    evidence: "GNAT raises for `Triple (if No then Tail else Row)`, where only `Tail` has the wrong length.",
    applies: (trial) =>
      trial.fixity.kind === "value" &&
      trial.tool.kind === "runtime" &&
      mentions(trial, /Triple ?'?\(\(if .*Tail/),
  },
  {
    name: "integer taken for fixed",
    evidence: "GNAT accepts `Volt'((0 or Byte'First) * 12.375)`. RM 4.5.5 has no such operator.",
    applies: (trial) =>
      onlyFixityRefuses(trial, /cannot combine (`Byte`|an integer) with a real/) &&
      mentions(trial, /(Volt|Money) ?'?\(\(/),
  },
  {
    name: "signed characters",
    evidence: "GNAT can find `Character'Max (Character'Last, Letter)` to be `Letter`, which is `'q'`.",
    applies: (trial) =>
      trial.fixity.kind === "value" &&
      !isStaticError(trial.tool) &&
      mentions(trial, /(Character'M(in|ax) |\(if .*Character'Pred ).*Character'Last/),
  },
  {
    name: "subnormal literal",
    evidence: "GNAT prints the same subnormal `Float` as Fixity, but reads the literal `1.0E-45` as zero.",
    applies({ fixity, tool, type }) {
      const ours = Math.fround(Number(fixity.text));
      const printsAlike = Number(ours.toPrecision(6)) === Number(tool.text);
      return type === "Float" && printsAlike && ours !== 0 && Math.abs(ours) < SMALLEST_NORMAL_FLOAT;
    },
  },
];
