// The service worker, through which a return visit needs no network.
// Only index.html is ever asked for again: it names the folder of the present build.

const PREFIX = `huffterm ${registration.scope} `; // a host may have several copies of the site
const CACHE = `${PREFIX}__BUILD__`;
const SIZES = __SIZES__;
const ASSETS = Object.keys(SIZES);
const PATIENCE = 2000; // milliseconds, for a network that neither answers nor fails

async function isWhole(response, name) {
  return Boolean(response?.ok) && (await response.clone().blob()).size >= SIZES[name];
}

async function install() {
  const cache = await caches.open(CACHE);
  for (const name of ASSETS) {
    const path = `__BUILD__/${name}`;
    let response = (await cache.match(path)) ?? (await fetch(path));
    // Either cache may hold what was fetched while the site was half uploaded.
    if (!(await isWhole(response, name))) response = await fetch(path, { cache: "reload" });
    if (!(await isWhole(response, name))) {
      await cache.delete(path);
      throw new Error(`${name} is incomplete`);
    }
    await cache.put(path, response);
  }
  // A host may redirect index.html to this, and a redirected copy could not be shown offline.
  await cache.add(new Request("./", { cache: "no-cache" })).catch(async () => {
    await cache.put("./", await fetch("index.html", { cache: "no-cache" }));
  });
  await skipWaiting();
}

async function activate() {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.map((name) => caches.delete(name)));
  await clients.claim();
}

async function freshPage(url) {
  const signal = AbortSignal.timeout(PATIENCE);
  const fresh = await fetch(url, { cache: "no-cache", redirect: "manual", signal }).catch(() => null);
  if (fresh?.ok || fresh?.type === "opaqueredirect") return fresh;
  return (await caches.match("./", { cacheName: CACHE })) ?? fetch(url);
}

addEventListener("install", (event) => event.waitUntil(install()));
addEventListener("activate", (event) => event.waitUntil(activate()));
addEventListener("fetch", (event) => {
  const { request } = event;
  const path = request.url.slice(registration.scope.length).replace(/[?#].*/s, "");
  if (path === "" || path === "index.html") {
    event.respondWith(freshPage(request.url));
  } else if (path.startsWith("__BUILD__/")) {
    event.respondWith(caches.match(request, { cacheName: CACHE }).then((kept) => kept ?? fetch(request)));
  }
});
