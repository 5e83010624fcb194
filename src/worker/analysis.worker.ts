// The script of four workers, each of which takes its role from its name. Being built as one, they share the files of
// a language, and only the first has to download them.
import * as analysis from "./server";

interface Server {
  /** Takes the requests of its own client. */
  hear(request: unknown): void;
}

const SERVERS = {
  // The first result waits for it, so it is here from the start.
  analysis: () => Promise.resolve(analysis),
  explain: () => import("./explain-server"),
  proof: () => import("./proof-server"),
  test: () => import("./test-server"),
};

export type Role = keyof typeof SERVERS;

const loading: Promise<Server | undefined> = SERVERS[self.name as Role]().catch(() => {
  self.postMessage("unloadable");
  return undefined;
});

self.onmessage = ({ data }: MessageEvent<unknown>): void => {
  void loading.then((server) => server?.hear(data));
};
