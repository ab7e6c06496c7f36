// What the user's actions do.

let engine = null;
let input = null;

// The task that the progress bar stands for.
let running = null;

function startEngine() {
  engine?.stop();
  engine = new Engine(showStage);
  engine.started.then(({ formats }) => {
    if (byId("format").length === 0) showFormats(formats);
    document.body.dataset.ready = true;
  }, fault => {
    if (!(fault instanceof Stopped)) showError(`Rose does not start in this browser (${fault.message}). Try a newer one.`);
  });
}

// Runs a task under the progress bar. If its worker is lost, so is the result, and a new worker stands ready.
async function perform(stage, work) {
  const task = running = {};
  showError("");
  showStage(stage);
  showBusy(true);
  try {
    await work();
  } catch (fault) {
    if (fault instanceof Refusal) {
      showError(fault.message);
    } else if (!(fault instanceof Stopped)) {
      showTable("");
      showError(`Rose stopped (${fault.message}), perhaps because the browser has too little memory. ${USE_THE_PROGRAM}`);
      startEngine();
    }
  }
  if (running !== task) return;
  running = null;
  showBusy(false);
}

async function ask(request, details) {
  const answer = await engine.ask(request, details);
  if (answer.error) throw new Refusal(answer.needsProgram ? `${answer.error}. ${USE_THE_PROGRAM}` : answer.error);
  return answer;
}

function flags() {
  const form = byId("options").elements;
  const groups = form.groups.value.split(/\s+(?=[^\s=]+=)/).map(group => group.trim());
  const valued = [["frontier", form.frontier.value], ["density", form.density.value], ...groups.map(group => ["groups", group])];
  const given = valued.filter(([, value]) => value !== "").map(([name, value]) => `--${name}=${value}`);
  return form.lewis.checked ? ["--lewis", ...given] : given;
}

function clearResult() {
  if (running) startEngine();
  showTable("");
  showList("warnings", []);
}

function analyse() {
  if (!input) return;
  clearResult();
  const path = byId("path").value;
  document.title = path === "." ? "Rose" : `${path} – Rose`;
  showList("warnings", input.warnings);
  perform("Starting", async () => {
    const answer = await ask("analyse", { files: input.files, path, flags: flags(), moreFlags: byId("more").value });
    showList("warnings", [...input.warnings, ...answer.warnings]);
    showTable(answer.table);
    if (!byId("viewer").hidden) await drawViewer();
  });
}

async function take(listing) {
  try {
    input = admit(await listing);
    showPaths(input.paths);
    analyse();
  } catch (fault) {
    input = null;
    clearResult();
    showPaths([]);
    showBusy(false);
    document.title = "Rose";
    showError(fault instanceof Refusal ? fault.message : `The files cannot be read: ${fault.message}`);
  }
}

async function drawViewer() {
  showStage("Preparing the viewer");
  const { file } = await ask("write", { format: "html" });
  showViewer(await file.text());
}

async function download() {
  const format = byId("format").value;
  const stem = byId("path").value.split("/").pop().split(".")[0] || "rose";
  showList("file-notes", []);
  if (format === "table") return save(new Blob([byId("table").textContent]), `${stem}.txt`);
  const { file, warnings } = await ask("write", { format });
  showList("file-notes", warnings);
  save(file, `${stem}-${file.name}`);
}

for (const [button, field] of [["pick-files", "files"], ["pick-folder", "folder"]]) {
  byId(button).onclick = () => byId(field).click();
  byId(field).onchange = () => {
    take(chosenFiles(byId(field).files));

    // Otherwise the same file could not be chosen again.
    byId(field).value = "";
  };
}

byId("example").onclick = () => take(engine.started.then(({ example }) => chosenFiles([example])));
byId("path").onchange = byId("options").onchange = analyse;
byId("options").onsubmit = event => event.preventDefault();
byId("download").onclick = () => perform("Writing", download);
byId("show-table").onclick = () => showTab(false);
byId("show-viewer").onclick = () => {
  showTab(true);
  byId("result").scrollIntoView({ behavior: "smooth" });
  if (byId("viewer").childElementCount === 0) perform("", drawViewer);
};
byId("cancel").onclick = () => {
  clearResult();
  showError("Cancelled. Change an option or give a file to go on.");
};

const carriesFiles = event => event.dataTransfer.types.includes("Files");

addEventListener("dragover", event => {
  if (!carriesFiles(event)) return;
  event.preventDefault();
  document.body.classList.add("dragging");
});
addEventListener("message", ({ data }) => document.body.classList.toggle("dragging", data === "dragging"));
for (const end of ["dragleave", "pointermove"]) addEventListener(end, () => document.body.classList.remove("dragging"));
addEventListener("drop", event => {
  if (!carriesFiles(event)) return;
  event.preventDefault();
  document.body.classList.remove("dragging");
  take(droppedFiles(event.dataTransfer));
});

startEngine();
