declare module "z3-solver/build/z3-built.js" {
  export interface Options {
    instantiateWasm?: (
      imports: WebAssembly.Imports,
      done: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
    ) => object;
  }

  interface Z3 {
    HEAPU8: Uint8Array;
    _malloc: (size: number) => number;
    _free: (address: number) => void;
    _Z3_mk_context: (configuration: number) => number;
    _Z3_del_context: (context: number) => void;
    _set_noop_error_handler: (context: number) => void;
    ccall: (name: string, result: "string", types: string[], values: unknown[]) => string;
  }

  export default function initialize(options: Options): Promise<Z3>;
}
