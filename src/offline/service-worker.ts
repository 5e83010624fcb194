// Each release has a cache of its own. A new release serves the next page load at once, while tabs that are
// still open go on finding their own release's files in its cache.
//
// A host may answer with a stale file during a deploy, or with its home page for a file that it lacks. So nothing enters
// the cache unless it has the hash that the build recorded, and what is missing is fetched again on the next visit.
export {};

declare const self: ServiceWorkerGlobalScope;
/** Put here by the build: the SHA-256 of each file, by path. The `large` ones are cached when they are first used. */
declare const RELEASE: { id: string; hashes: Record<string, string>; large: string[] };

const { scope } = self.registration;
/** Copies of the site under other paths of this origin have caches too. */
const FAMILY = `fixity ${scope} `;
const CACHE = FAMILY + RELEASE.id;
const PAGE = "index.html";

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));
self.addEventListener("fetch", (event) => {
  const { method, url, mode } = event.request;
  if (method !== "GET" || !url.startsWith(scope)) return;
  const path = url.slice(scope.length).replace(/[?#].*/s, "") || PAGE;
  if (Object.hasOwn(RELEASE.hashes, path)) event.respondWith(ofThisRelease(path, event));
  else if (isImmutable(path)) event.respondWith(ofAnotherRelease(path));
  if (mode === "navigate") event.waitUntil(tidy(event.resultingClientId));
});

/** These have a hash of their content in their name. */
function isImmutable(path: string): boolean {
  return path.startsWith("assets/");
}

async function install(): Promise<void> {
  await fillCache();
  await self.skipWaiting();
}

/** Adds what the cache lacks. A file that cannot be had costs only itself. */
async function fillCache(): Promise<void> {
  const cache = await caches.open(CACHE);
  const present = new Set((await cache.keys()).map(({ url }) => url));
  const missing = Object.keys(RELEASE.hashes).filter((path) => !present.has(scope + path));
  await Promise.all(missing.map((path) => obtain(path).catch(console.warn)));
}

async function obtain(path: string): Promise<void> {
  const known = await caches.match(scope + path);
  if (known && (await keep(path, known))) return;
  if (RELEASE.large.includes(path)) return;
  if (await keep(path, await fetch(scope + path))) return;
  // The browser's own cache may hold the wrong answer.
  await keep(path, await fetch(scope + path, { cache: "reload" }));
}

/** Caches a response if it is the file. Tells whether it was. */
async function keep(path: string, response: Response): Promise<boolean> {
  if (!response.ok) return false;
  const body = await response.arrayBuffer();
  if ((await sha256(body)) !== RELEASE.hashes[path]) return false;
  const cache = await caches.open(CACHE);
  // Some hosts redirect index.html, and a redirected response may not answer a navigation.
  await cache.put(scope + path, new Response(body, response));
  return true;
}

async function sha256(body: ArrayBuffer): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", body));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

async function ofThisRelease(path: string, event: FetchEvent): Promise<Response> {
  const cached = await caches.match(scope + path, { cacheName: CACHE });
  if (cached) return cached;
  try {
    const response = await fetch(event.request, { cache: "no-cache" });
    event.waitUntil(keep(path, response.clone()).catch(console.warn));
    return response;
  } catch (error) {
    const older = await caches.match(scope + path);
    if (older) return older;
    throw error;
  }
}

async function ofAnotherRelease(path: string): Promise<Response> {
  return (await caches.match(scope + path)) ?? fetch(scope + path);
}

async function tidy(newTab: string): Promise<void> {
  // This waits until the new page has replaced the one before it.
  await self.clients.get(newTab);
  // Until this release has its page, an earlier one is all there is without a network.
  if (await caches.match(scope + PAGE, { cacheName: CACHE })) await dropUnusedReleases(newTab);
  await fillCache();
}

/** When no other tab is open, none can need an earlier release. Caches are listed oldest first. */
async function dropUnusedReleases(newTab: string): Promise<void> {
  const tabs = await self.clients.matchAll({ type: "window" });
  if (tabs.some(({ id }) => id !== newTab)) return;
  const names = (await caches.keys()).filter((name) => name.startsWith(FAMILY));
  await Promise.all(names.slice(0, Math.max(0, names.indexOf(CACHE))).map((name) => caches.delete(name)));
}
