// Runs one job at a time in a worker; see worker/jobs.js. A search cannot be told to stop without
// shared memory, which file:// and most course pages lack, so its worker is ended and replaced.

const WORKER_URL = URL.createObjectURL(
  new Blob([byId('worker').content.textContent], { type: 'text/javascript' }));
const PACKED_LIBRARY = fromBase64(byId('library').content.textContent);

class Runner {
  #worker = null;
  #job = null;

  get isBusy() {
    return this.#job !== null;
  }

  // Gives { result } or { crash }. A job that is stopped, as it is by the next, is not heard from
  // again: its promise stays pending.
  run(job, onPiece) {
    this.stop();
    return new Promise(resolve => {
      this.#job = { onPiece, resolve };
      try {
        this.#worker ??= this.#start();
        this.#worker.postMessage(job);
      } catch (error) {
        this.#fail(error);
      }
    });
  }

  stop() {
    if (this.isBusy) this.#retire();
    this.#job = null;
  }

  #start() {
    const worker = new Worker(WORKER_URL);
    worker.onmessage = ({ data }) => worker === this.#worker && this.#receive(data);
    worker.onerror = error => worker === this.#worker && this.#fail(error);
    worker.postMessage(PACKED_LIBRARY);
    return worker;
  }

  #retire() {
    this.#worker?.terminate();
    this.#worker = null;
  }

  #fail(error) {
    const text = error.message ?? 'this page is not allowed to start a worker';
    this.#receive({ crash: { isLimit: false, text }, isSpent: true });
  }

  #receive(message) {
    if (message.piece) {
      this.#job.onPiece(message.piece);
      return;
    }
    if (message.isSpent) this.#retire();
    this.#job?.resolve(message);
    this.#job = null;
  }
}
