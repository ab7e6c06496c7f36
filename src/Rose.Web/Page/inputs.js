// Turns what the user drops or chooses into a list of { path, file }, and holds it against what a browser can take.

const MEGABYTE = 1 << 20;

// WebAssembly has 2 GB in all, and a job needs several times its file's size.
const LARGEST_FILE = 200 * MEGABYTE, LARGEST_INPUT = 1000 * MEGABYTE;
const MOST_FILES = 2000;

const USE_THE_PROGRAM = "Use the Rose program, which has no such limit and is much faster: rose localize FILE";

class Refusal extends Error {}

function chosenFiles(list) {
  return [...list].map(file => ({ path: file.webkitRelativePath || file.name, file }));
}

// The browser empties a transfer when its event ends, so all is taken from it before anything is awaited.
async function droppedFiles(transfer) {
  const items = [...transfer.items].filter(item => item.kind === "file");
  const entries = items.map(item => item.webkitGetAsEntry());
  if (!entries.some(entry => entry?.isDirectory)) return chosenFiles(transfer.files);

  // Chromium cannot read entries in a page that was opened from disk, and other browsers have no handles.
  const handles = await Promise.all(items.map(item => item.getAsFileSystemHandle?.()));
  const pending = handles.map((handle, k) => handle ?? handleOf(entries[k])).map(handle => ({ path: handle.name, handle }));
  const files = [];
  while (pending.length > 0 && files.length <= MOST_FILES) {
    const { path, handle } = pending.pop();
    if (handle.kind === "file") files.push({ path, file: await handle.getFile() });
    else for await (const inner of handle.values()) pending.push({ path: `${path}/${inner.name}`, handle: inner });
  }
  return files;
}

function handleOf(entry) {
  return {
    name: entry.name,
    kind: entry.isDirectory ? "directory" : "file",
    getFile: () => new Promise((resolve, reject) => entry.file(resolve, reject)),
    async *values() {
      const reader = entry.createReader();
      const readSome = () => new Promise((resolve, reject) => reader.readEntries(resolve, reject));
      for (let some = await readSome(); some.length > 0; some = await readSome()) yield* some.map(handleOf);
    },
  };
}

function tooLarge(what, bytes, limit) {
  return `${what} has ${Math.ceil(bytes / MEGABYTE)} MB, which is too large for the browser: it takes ${limit / MEGABYTE} MB`;
}

// A run's folder may hold huge scratch files, which are left out with a warning. No file has been read yet.
function admit(all) {
  if (all.length === 0) throw new Refusal("There is no file in what was given.");
  if (all.length > MOST_FILES) throw new Refusal(`These are over ${MOST_FILES} files. Give one run's folder, or use rose batch.`);

  const files = all.filter(({ file }) => file.size <= LARGEST_FILE);
  const leftOut = all.filter(({ file }) => file.size > LARGEST_FILE).map(({ path, file }) => tooLarge(path, file.size, LARGEST_FILE));
  if (files.length === 0) throw new Refusal(`${leftOut[0]}. ${USE_THE_PROGRAM}`);
  const bytes = files.reduce((sum, { file }) => sum + file.size, 0);
  if (bytes > LARGEST_INPUT) throw new Refusal(`${tooLarge("The input", bytes, LARGEST_INPUT)}. ${USE_THE_PROGRAM}`);

  const warnings = leftOut.map(finding => `${finding}. It was left out; if Rose needs it, use the program: rose localize FOLDER`);
  return { files, paths: analysablePaths(files), warnings };
}

// The whole comes first, and then each folder and file in it.
function analysablePaths(files) {
  const paths = new Set();
  for (const { path } of files) {
    const names = path.split("/");
    names.forEach((_, last) => paths.add(names.slice(0, last + 1).join("/")));
  }
  const sorted = [...paths].sort(new Intl.Collator("en", { numeric: true }).compare);
  const tops = sorted.filter(path => !path.includes("/"));
  return tops.length === 1 ? sorted : [".", ...sorted];
}
