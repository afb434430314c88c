// Starts Chromium and speaks the DevTools protocol to it through a pipe.
const { spawn, spawnSync } = require('node:child_process');
const { EventEmitter } = require('node:events');

function findChromium() {
  const names = process.env.CHROMIUM ? [process.env.CHROMIUM] : ['chromium', 'chromium-browser', 'google-chrome'];
  const found = names.find(name => !spawnSync(name, ['--version']).error);
  if (!found) throw new Error('no Chromium on PATH: set CHROMIUM');
  return found;
}

// An event is emitted under its method's name, with its parameters and its session.
class Chromium extends EventEmitter {
  #child;
  #calls = new Map();
  #lastId = 0;

  constructor(profile) {
    super();
    this.setMaxListeners(0);
    const flags = ['--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-sync',
                   '--disable-background-networking', '--disable-component-update',
                   '--remote-debugging-pipe', `--user-data-dir=${profile}`];
    // Chromium refuses to start its sandbox as root.
    if (process.getuid() === 0) flags.push('--no-sandbox');
    this.#child = spawn(findChromium(), flags, { stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'] });
    this.#child.on('exit', () => this.#calls.forEach(call => call.reject(new Error('Chromium has gone'))));
    let unread = '';
    this.#child.stdio[4].setEncoding('utf8').on('data', text => {
      const messages = (unread + text).split('\0');
      unread = messages.pop();
      messages.forEach(message => this.#receive(JSON.parse(message)));
    });
  }

  #receive({ id, result, error, method, params, sessionId }) {
    const call = this.#calls.get(id);
    this.#calls.delete(id);
    if (method) this.emit(method, params, sessionId);
    else if (error) call.reject(new Error(`${call.method}: ${error.message}`));
    else call.resolve(result);
  }

  send(method, params = {}, sessionId = undefined) {
    const id = ++this.#lastId;
    this.#child.stdio[3].write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    return new Promise((resolve, reject) => this.#calls.set(id, { method, resolve, reject }));
  }

  async close() {
    const exited = new Promise(resolve => this.#child.once('exit', resolve));
    this.send('Browser.close').catch(() => {});
    await exited;
  }
}

module.exports = { Chromium };
