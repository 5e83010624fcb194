import initialize, { type Options } from "z3-solver/build/z3-built.js";
import type { Z3Request } from "./solver";

/** Z3 prints these among its answers, as for a pattern that omits a variable. */
const WARNING = /^WARNING: .*\n?/gm;

/**
 * Loads Z3 into this thread, and returns what runs a request on it. The package's own `init` is avoided, because its
 * solving calls need threads.
 */
export async function loadZ3(options: Options = {}): Promise<(request: Z3Request) => [string, string]> {
  const z3 = await initialize(options);
  const evaluate = (context: number, script: string): string => {
    // A string argument would be copied to the WebAssembly stack, which a long script overflows.
    const bytes = new TextEncoder().encode(`${script}\0`);
    const address = z3._malloc(bytes.length);
    z3.HEAPU8.set(bytes, address);
    const output = z3.ccall("Z3_eval_smtlib2_string", "string", ["number", "number"], [context, address]);
    z3._free(address);
    return output.replace(WARNING, "");
  };
  return ({ script, followUps }) => {
    const context = z3._Z3_mk_context(0);
    z3._set_noop_error_handler(context);
    const output = evaluate(context, script);
    const status = output.trim();
    const isAnswer = status === "sat" || status === "unsat" || status === "unknown";
    const details = isAnswer ? evaluate(context, followUps[status]) : "";
    z3._Z3_del_context(context);
    return [output, details];
  };
}
