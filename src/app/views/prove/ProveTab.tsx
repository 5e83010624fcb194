import { lazy, type ReactNode, Suspense } from "react";

const ProveView = lazy(() =>
  import("./ProveView").then(
    (loaded) => ({ default: loaded.ProveView }),
    () => ({ default: Missing }),
  ),
);

/** Fetches the view when it is first shown. */
export function ProveTab(): ReactNode {
  return (
    <Suspense>
      <ProveView />
    </Suspense>
  );
}

/** A browser does not try a failed import again. */
function Missing(): ReactNode {
  return (
    <p className="pane-body empty" role="alert">
      Prove could not be downloaded. Check the network connection.{" "}
      <button className="button small" onClick={() => location.reload()}>
        Reload the page
      </button>
    </p>
  );
}
