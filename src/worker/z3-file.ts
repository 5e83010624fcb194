/** Put here by the build. `size` is that of the WebAssembly, which the file holds gzipped. */
declare const Z3_FILE: { name: string; size: number };

/** The file lies beside the scripts. */
export const Z3_URL = new URL(Z3_FILE.name, import.meta.url);
export const Z3_SIZE = Z3_FILE.size;
