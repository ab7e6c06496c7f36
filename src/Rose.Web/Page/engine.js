// The page's side of the worker.

class Stopped extends Error {}

// One worker, which takes requests in turn. Once it has crashed or been stopped, it refuses them all.
class Engine {
  #worker;
  #turn = Promise.resolve();
  #pending = null;
  #end = null;

  constructor(onStage) {
    const source = new Blob([document.getElementById("worker").textContent], { type: "text/javascript" });
    this.#worker = new Worker(URL.createObjectURL(source));
    this.#worker.onerror = event => this.#close(new Error(event.message ?? "its worker did not start"));
    this.#worker.onmessage = ({ data }) => {
      if ("crash" in data) this.#close(new Error(data.crash));
      else if ("answer" in data) this.#pending.resolve(data.answer);
      else if (this.#pending.request !== "start") onStage(data.stage);
    };

    const scripts = [...document.querySelectorAll("script[data-name]")];
    this.started = this.ask("start", { packed: Object.fromEntries(scripts.map(script => [script.dataset.name, script.textContent])) });
  }

  get isClosed() {
    return this.#end !== null;
  }

  ask(request, details) {
    const answer = this.#turn.then(() => new Promise((resolve, reject) => {
      if (this.#end) throw this.#end;
      this.#pending = { request, resolve, reject };
      this.#worker.postMessage({ request, ...details });
    }));
    this.#turn = answer.catch(() => {});
    return answer;
  }

  // A worker that is computing reads no message, so it can only be ended.
  stop() {
    this.#close(new Stopped());
  }

  #close(reason) {
    this.#end ??= reason;
    this.#worker.terminate();
    this.#pending?.reject(reason);
  }
}
