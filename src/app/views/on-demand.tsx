import { type ComponentType, lazy, type ReactNode, Suspense } from "react";

/** A view that is fetched when it is first shown. */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props> {
  const View = lazy<ComponentType<Props>>(async () => ({ default: await load().catch(() => Missing) }));
  return function OnDemand(props: Props): ReactNode {
    return (
      <Suspense>
        <View {...props} />
      </Suspense>
    );
  };
}

/** A browser does not try a failed import again. */
function Missing(): ReactNode {
  return (
    <p className="pane-body empty" role="alert">
      This view could not be downloaded. Check the network connection.{" "}
      <button className="button small" onClick={() => location.reload()}>
        Reload the page
      </button>
    </p>
  );
}
