// The worker: starts .NET from the files that the page hands it, and answers one request at a time.

const INPUT = "/input", OUTPUT = "/output";

let rose, disk;

async function unpack(base64) {
  const text = atob(base64), bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

// The runtime resolves names against its modules' addresses, which a blob's cannot serve. Nothing is fetched from the stand-in.
function moduleAddress(bytes) {
  const source = new TextDecoder().decode(bytes).replaceAll("import.meta.url", '"file:///rose/module.js"');
  return URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
}

function empty(directory) {
  if (!disk.analyzePath(directory).exists) disk.mkdir(directory);
  for (const name of disk.readdir(directory).filter(name => name !== "." && name !== "..")) {
    const path = `${directory}/${name}`;
    if (disk.isDir(disk.stat(path).mode)) {
      empty(path);
      disk.rmdir(path);
    } else {
      disk.unlink(path);
    }
  }
}

const requests = {
  async start({ packed }) {
    const files = {};
    await Promise.all(Object.entries(packed).map(async ([name, base64]) => { files[name] = await unpack(base64); }));
    const load = (kind, name) => kind === "dotnetjs"
      ? moduleAddress(files[name])
      : Promise.resolve(new Response(files[name], { headers: { "Content-Type": "application/wasm" } }));

    const { dotnet } = await import(moduleAddress(files["dotnet.js"]));
    const runtime = await dotnet.withResourceLoader(load).create();
    runtime.setModuleImports("worker", { report: stage => postMessage({ stage }) });
    rose = (await runtime.getAssemblyExports("rose")).Rose.Web.Program;
    disk = runtime.Module.FS;

    // The interpreter prepares each method at its first call, so the example is run while the user is still choosing a file.
    const example = new File([files["formamide.fchk"]], "formamide.fchk");
    await requests.analyse({ files: [{ path: example.name, file: example }], path: example.name, flags: [], moreFlags: "" });
    return { formats: rose.Formats(), example };
  },

  async analyse({ files, path, flags, moreFlags }) {
    disk.chdir("/");
    empty(INPUT);
    for (const entry of files) {
      const target = `${INPUT}/${entry.path}`;
      const bytes = await entry.file.arrayBuffer().catch(() => null);
      if (!bytes) return { error: `${entry.path}: it cannot be read, or has changed since it was chosen; choose it again` };
      disk.mkdirTree(target.slice(0, target.lastIndexOf("/")));
      disk.writeFile(target, new Uint8Array(bytes), { canOwn: true });
    }
    return JSON.parse(rose.Analyse(INPUT, path, flags, moreFlags));
  },

  write({ format }) {
    empty(OUTPUT);
    const answer = JSON.parse(rose.Write(format, OUTPUT));
    if (answer.file) answer.file = new File([disk.readFile(answer.file)], answer.file.split("/").pop());
    empty(OUTPUT);
    return answer;
  },
};

// The runtime takes a worker with an `onmessage` for one of its own threads.
addEventListener("message", async ({ data }) => {
  try {
    postMessage({ answer: await requests[data.request](data) });
  } catch (fault) {
    postMessage({ crash: String(fault?.message ?? fault) });
  }
});
