// Keeps a folder of Python's in the browser's IndexedDB, which is the one truth for every tab.
// Pyodide's own IDBFS mirrors a whole folder, so one tab would erase another's work. Here a tab
// stores only what it has changed itself, and takes in what the others have changed.

const LOOK_EVERY = 2000; // milliseconds, for changes that no tab has announced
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

function openDatabase() {
  const opening = indexedDB.open("huffterm", VERSION);
  opening.onupgradeneeded = () => opening.result.createObjectStore("files");
  return outcome(opening);
}

// Fills `folder`, and returns the function that stores what has changed in it since.
// `heard` is called whenever another tab's changes have been brought into the folder.
export async function keepFolder(FS, folder, warn, heard) {
  FS.mkdirTree(folder);
  const stored = new Map(); // the folder's listing, as the database has it
  const tabs = new BroadcastChannel("huffterm files");
  let database = null;

  function give() {
    if (!database) return;
    const present = listing(FS, folder);
    const paths = [...new Set([...present.keys(), ...stored.keys()])];
    const changed = paths.filter((path) => present.get(path) !== stored.get(path));
    if (!changed.length) return;
    const transaction = database.transaction("files", "readwrite");
    const store = transaction.objectStore("files");
    for (const path of changed) {
      if (present.has(path)) {
        store.put({ bytes: FS.readFile(path), changed: present.get(path) }, path);
        stored.set(path, present.get(path));
      } else {
        store.delete(path);
        stored.delete(path);
      }
    }
    transaction.oncomplete = () => tabs.postMessage(changed);
    transaction.onabort = () => warn(transaction.error?.message || "the browser's storage is full");
  }

  // Reads the files that have come or gone, and those that are `announced` as changed.
  async function take(announced = []) {
    if (!database) return;
    const before = new Map(stored);
    const store = database.transaction("files").objectStore("files");
    const keys = new Set(await outcome(store.getAllKeys()));
    const paths = [...new Set([...keys, ...before.keys()])].filter(
      (path) => keys.has(path) !== before.has(path) || announced.includes(path),
    );
    const files = await Promise.all(paths.map((path) => outcome(store.get(path))));
    const present = listing(FS, folder);
    paths.forEach((path, i) => {
      // What this tab has changed in the meantime is newer.
      const times = [present.get(path), stored.get(path)];
      if (times.every((time) => time === before.get(path))) place(path, files[i]);
    });
    if (paths.length) heard();
  }

  function place(path, file) {
    if (file) {
      FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
      FS.writeFile(path, file.bytes);
      FS.utime(path, file.changed, file.changed);
      stored.set(path, Number(FS.stat(path).mtime));
    } else {
      FS.unlink(path);
      stored.delete(path);
    }
  }

  function lost() {
    database = null;
    for (const path of listing(FS, folder).keys()) place(path, undefined);
    warn("the browser's storage was cleared, so reload the page");
    heard();
  }

  let taking = Promise.resolve(); // one at a time, so that each sees what the last has placed
  function takeInTurn(announced) {
    give();
    return (taking = taking.then(() => take(announced)).catch((error) => warn(error.message)));
  }

  try {
    database = await openDatabase();
    database.onclose = lost;
  } catch (error) {
    warn(error.message);
  }
  tabs.onmessage = ({ data }) => takeInTurn(data);
  setInterval(takeInTurn, LOOK_EVERY);
  await takeInTurn();
  return give;
}
