// Each release has a cache of its own. A new release serves the next page load at once, while tabs that are
// still open go on finding their own release's files in its cache.
export {};

declare const self: ServiceWorkerGlobalScope;
/** Put here by the build. The `large` files are cached when they are first used. */
declare const RELEASE: { id: string; files: string[]; large: string[] };

const { scope } = self.registration;
/** Copies of the site under other paths of this origin have caches too. */
const FAMILY = `fixity ${scope} `;
const CACHE = FAMILY + RELEASE.id;

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));
self.addEventListener("fetch", (event) => {
  const { method, url, mode } = event.request;
  if (method !== "GET" || !url.startsWith(scope)) return;
  const path = url.slice(scope.length).replace(/[?#].*/s, "") || "index.html";
  if (isImmutable(path)) event.respondWith(immutable(path, event));
  else if (RELEASE.files.includes(path)) event.respondWith(ofThisRelease(path, event.request));
  if (mode === "navigate") event.waitUntil(dropUnusedReleases(event.resultingClientId));
});

/** These have a hash of their content in their name. */
function isImmutable(path: string): boolean {
  return path.startsWith("assets/");
}

async function install(): Promise<void> {
  const cache = await caches.open(CACHE);
  await Promise.all(
    RELEASE.files.map(async (path) => {
      const known = isImmutable(path) ? await caches.match(scope + path) : undefined;
      const response =
        known ?? (await fetch(scope + path, { cache: isImmutable(path) ? "default" : "reload" }));
      if (!response.ok) throw new Error(`${path} could not be cached: status ${response.status}`);
      // Some hosts redirect index.html, and a redirected response may not answer a navigation.
      await cache.put(scope + path, new Response(response.body, response));
    }),
  );
  for (const path of RELEASE.large) {
    const known = await caches.match(scope + path);
    if (known) await cache.put(scope + path, known).catch(console.warn);
  }
  await self.skipWaiting();
}

async function immutable(path: string, event: FetchEvent): Promise<Response> {
  const cached = await caches.match(scope + path);
  if (cached) return cached;
  const response = await fetch(scope + path);
  if (response.ok) event.waitUntil(keep(path, response.clone()).catch(console.warn));
  return response;
}

async function keep(path: string, response: Response): Promise<void> {
  await (await caches.open(CACHE)).put(scope + path, response);
}

async function ofThisRelease(path: string, request: Request): Promise<Response> {
  return (await caches.match(scope + path, { cacheName: CACHE })) ?? fetch(request);
}

/** When no other tab is open, none can need an earlier release. Caches are listed oldest first. */
async function dropUnusedReleases(newTab: string): Promise<void> {
  // This waits until the new page has replaced the one before it.
  await self.clients.get(newTab);
  const tabs = await self.clients.matchAll({ type: "window" });
  if (tabs.some(({ id }) => id !== newTab)) return;
  const names = (await caches.keys()).filter((name) => name.startsWith(FAMILY));
  await Promise.all(names.slice(0, Math.max(0, names.indexOf(CACHE))).map((name) => caches.delete(name)));
}
