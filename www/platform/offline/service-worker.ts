// The service worker. Each release has a cache of its own, which is served only once it is whole.
// Workbox's precache is not used, because it drops the old release's files while other tabs still run on them.

/** The answer to "check". */
export type Readiness = "preparing" | "failed" | "ready";

interface Release {
  id: string;
  /** The script that this release's index.html names. */
  entry: string;
  /** By path. Files whose names carry a hash have an integrity value; a host may edit the others. */
  files: Record<string, string>;
}

interface Lasting extends Event {
  waitUntil(work: Promise<unknown>): void;
}

interface Events {
  install: Lasting;
  activate: Lasting;
  message: Lasting & { data: unknown; source: { postMessage(state: Readiness): void } | null };
  fetch: Lasting & { request: Request; respondWith(response: Promise<Response>): void };
}

// The page's DOM types and the worker's cannot both be loaded.
declare const self: {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void>; matchAll(options: object): Promise<unknown[]> };
  skipWaiting(): Promise<void>;
  addEventListener<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): void;
};
declare const RELEASE: Release;

const { scope } = self.registration;
const PREFIX = `sehidup:${scope}:`;
const CACHE = PREFIX + RELEASE.id;
const PAGE = "index.html";

async function download(path: string, integrity: string): Promise<Response> {
  const unchanged = integrity && (await caches.match(scope + path));
  if (unchanged) return unchanged;
  // What the page has just loaded comes from the HTTP cache, unless that copy is bad.
  const get = async (cache: RequestCache) => {
    const response = await fetch(scope + path, { integrity, cache });
    if (!response.ok) throw new Error(`${path}: ${response.status}`);
    return response;
  };
  const response = await (integrity ? get("force-cache").catch(() => get("reload")) : get("reload"));
  const body = await response.blob();
  if (path === PAGE && !(await body.text()).includes(RELEASE.entry)) throw new Error("the page is another release's");
  // A cache refuses `Vary: *`, and any other value could keep a file from being found again.
  const headers = new Headers(response.headers);
  headers.delete("vary");
  // A copy, since a response that was redirected may not answer a navigation.
  return new Response(body, { headers });
}

/** The page runs without its manifest, icons and licences, which some hosts will not serve. */
const isNeeded = (path: string): boolean => path === PAGE || path.startsWith("assets/");

/** Keeps what it got, so that a try on a poor connection goes on from where the last one broke off. */
async function store(paths: string[]): Promise<void> {
  const cache = await caches.open(CACHE);
  const storeOne = async (path: string) => {
    try {
      await cache.put(scope + path, await download(path, RELEASE.files[path] ?? ""));
    } catch (error) {
      if (isNeeded(path)) throw error;
    }
  };
  await Promise.all(paths.map(storeOne));
}

async function missing(): Promise<string[]> {
  const held = (await caches.has(CACHE)) ? await (await caches.open(CACHE)).keys() : [];
  return Object.keys(RELEASE.files).filter((path) => !held.some(({ url }) => url === scope + path));
}

let refilling: Promise<void> | undefined;

/** Says whether the release is whole, and fetches what it lacks: any app on the origin can clear the caches. */
async function check(tell: (state: Readiness) => void): Promise<void> {
  try {
    const lacking = await missing();
    if (lacking.some(isNeeded)) {
      tell("preparing");
      await (refilling ??= store(lacking).finally(() => (refilling = undefined)));
    }
    tell((await missing()).some(isNeeded) ? "failed" : "ready");
  } catch {
    tell("failed");
  }
}

/** Drops other releases, if the tab that has just opened on this one is the only tab. */
async function sweep(): Promise<void> {
  const tabs = await self.clients.matchAll({ type: "window" });
  if (tabs.length > 1) return;
  const names = (await caches.keys()).filter((name) => name.startsWith(PREFIX));
  const updating = self.registration.installing ?? self.registration.waiting;
  // Caches are listed oldest first, so those after ours are updates in the making.
  if (!updating)
    await Promise.all(names.slice(0, Math.max(names.indexOf(CACHE), 0)).map((name) => caches.delete(name)));
}

async function answer(request: Request, path: string): Promise<Response> {
  const own = await caches.match(scope + path, { cacheName: CACHE });
  const older = !own && path.startsWith("assets/") && (await caches.match(scope + path));
  return own ?? (older || fetch(request));
}

self.addEventListener("install", (event) => event.waitUntil(store(Object.keys(RELEASE.files))));
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));
self.addEventListener("message", (event) => {
  if (event.data === "take-over") event.waitUntil(self.skipWaiting());
  if (event.data === "opened") event.waitUntil(sweep());
  if (event.data === "check") event.waitUntil(check((state) => event.source?.postMessage(state)));
});

self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const path = request.url.slice(scope.length).replace(/[?#].*/, "") || PAGE;
  // The page keeps its own copy of the host's basis and catalogue, and must hear of a new one. 504 is "no connection".
  if (path === "basis.json" || path === "catalogue.json") {
    event.respondWith(fetch(request.url, { cache: "no-cache" }).catch(() => new Response(null, { status: 504 })));
  } else if (path in RELEASE.files || path.startsWith("assets/")) {
    event.respondWith(answer(request, path));
  }
});
