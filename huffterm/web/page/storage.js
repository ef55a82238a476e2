// Keeps a folder of Python's in the browser's IndexedDB.
// Pyodide's own IDBFS mirrors a whole folder, so one tab would erase another's work. Here a tab
// stores only the files that it has changed, and removes only those that it has removed.

const VERSION = 1; // of the database: a store "files", from a path to { bytes, changed }

function outcome(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

// The time at which each file was last changed, by its path
function listing(FS, folder, found = new Map()) {
  for (const name of FS.readdir(folder).filter((name) => name !== "." && name !== "..")) {
    const path = `${folder}/${name}`;
    const { mode, mtime } = FS.stat(path);
    if (FS.isDir(mode)) listing(FS, path, found);
    else found.set(path, Number(mtime));
  }
  return found;
}

async function restore(FS) {
  const opening = indexedDB.open("huffterm", VERSION);
  opening.onupgradeneeded = () => opening.result.createObjectStore("files");
  const database = await outcome(opening);
  const store = database.transaction("files").objectStore("files");
  const [paths, files] = await Promise.all([store.getAllKeys(), store.getAll()].map(outcome));
  paths.forEach((path, i) => {
    FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    FS.writeFile(path, files[i].bytes);
    FS.utime(path, files[i].changed, files[i].changed);
  });
  return database;
}

// Fills `folder`. Then `keep` stores what has changed in it since, and `forgetOthers` removes the
// work that other tabs have stored.
export async function keepFolder(FS, folder, warn) {
  FS.mkdirTree(folder);
  const database = await restore(FS).catch((error) => warn(error.message));
  let stored = listing(FS, folder);
  function forgetOthers() {
    const store = database?.transaction("files", "readwrite").objectStore("files");
    if (!store) return;
    store.getAllKeys().onsuccess = ({ target }) => {
      const others = target.result.filter((path) => !stored.has(path) && !path.endsWith("/theme.json"));
      others.forEach((path) => store.delete(path));
    };
  }
  function keep() {
    const present = listing(FS, folder);
    const changed = [...present].filter(([path, time]) => stored.get(path) !== time);
    const removed = [...stored.keys()].filter((path) => !present.has(path));
    stored = present;
    if (database && changed.length + removed.length) {
      const transaction = database.transaction("files", "readwrite");
      const store = transaction.objectStore("files");
      changed.forEach(([path, time]) => store.put({ bytes: FS.readFile(path), changed: time }, path));
      removed.forEach((path) => store.delete(path));
      transaction.onabort = () => warn(transaction.error?.message || "the browser's storage is full");
    }
  }
  return { keep, forgetOthers };
}
