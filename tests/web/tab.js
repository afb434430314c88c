// A tab of the browser, used as a person would: by mouse and keyboard.
const fs = require('node:fs');
const { setTimeout: sleep } = require('node:timers/promises');

const MOST_WAIT_MILLISECONDS = 90000;
const KEY_CODES = { Tab: 9, Enter: 13, Escape: 27, ' ': 32, ArrowRight: 39, ArrowDown: 40 };

class Tab {
  #browser;
  #session;
  // Uncaught exceptions, what the browser logged as errors, and the addresses that were asked for.
  faults = [];
  requests = [];
  // The kinds of the browser's own dialogs, which are all accepted.
  dialogs = [];

  // Tabs of one `context` share their storage.
  static async open(browser, context) {
    const tab = new Tab();
    const { targetId } = await browser.send('Target.createTarget', { url: 'about:blank', browserContextId: context });
    tab.#browser = browser;
    tab.#session = (await browser.send('Target.attachToTarget', { targetId, flatten: true })).sessionId;
    tab.on('Runtime.exceptionThrown', ({ exceptionDetails: { exception, text } }) =>
      tab.faults.push(exception?.description ?? text));
    tab.on('Log.entryAdded', ({ entry }) => entry.level === 'error' && tab.faults.push(entry.text));
    tab.on('Network.requestWillBeSent', ({ request }) => tab.requests.push(request.url));
    tab.on('Page.javascriptDialogOpening', ({ type }) => {
      tab.dialogs.push(type);
      tab.send('Page.handleJavaScriptDialog', { accept: true });
    });
    for (const domain of ['Page', 'Runtime', 'Log', 'Network']) await tab.send(`${domain}.enable`);
    await tab.send('Emulation.setFocusEmulationEnabled', { enabled: true });
    await tab.resize(1280, 800);
    return tab;
  }

  send(method, params) {
    return this.#browser.send(method, params, this.#session);
  }

  on(method, listener) {
    this.#browser.on(method, (params, session) => session === this.#session && listener(params));
  }

  next(method) {
    return new Promise(resolve => this.on(method, resolve));
  }

  resize(width, height, mobile = false) {
    return this.send('Emulation.setDeviceMetricsOverride', { width, height, mobile, deviceScaleFactor: 1 });
  }

  // Calls a function in the page, or in its frame if it has one. `$` and `$$` find elements there.
  async run(action, ...values) {
    const expression = `{
      const root = document.querySelector('iframe')?.contentDocument ?? document;
      const $ = selector => root.querySelector(selector);
      const $$ = selector => [...root.querySelectorAll(selector)];
      (${action})(...${JSON.stringify(values)});
    }`;
    const { result, exceptionDetails } =
      await this.send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true });
    if (exceptionDetails) throw new Error(exceptionDetails.exception.description);
    return result.value;
  }

  async until(condition, ...values) {
    for (const deadline = Date.now() + MOST_WAIT_MILLISECONDS; Date.now() < deadline; await sleep(10))
      if (await this.run(condition, ...values)) return;
    throw new Error(`it never came about that ${condition} ${values}\n${this.faults.join('\n')}`);
  }

  settled() {
    return this.until(() => $('#results')?.ariaBusy === 'false');
  }

  async #load(method, params) {
    const loaded = this.next('Page.loadEventFired');
    const { errorText } = await this.send(method, params);
    if (errorText) throw new Error(`${params.url}: ${errorText}`);
    await loaded;
  }

  // Loads the page anew, also where only the fragment differs.
  async visit(url) {
    await this.#load('Page.navigate', { url: 'about:blank' });
    await this.#load('Page.navigate', { url });
    await this.settled();
  }

  async reload() {
    await this.#load('Page.reload');
    await this.settled();
  }

  // Null if there is no such element, or it cannot be seen.
  text(selector) {
    return this.run(selector => $(selector)?.checkVisibility() ? $(selector).innerText : null, selector);
  }

  value(selector) {
    return this.run(selector => $(selector).value, selector);
  }

  terms() {
    return this.run(() => $$('#report summary > .term, #report .reading > .term').map(term => term.textContent));
  }

  grammars(group) {
    return this.run(group => $$(`#grammar [label="${group}"] option`).map(option => option.text), group);
  }

  async click(selector) {
    const place = await this.run(selector => {
      $(selector).scrollIntoView({ block: 'center' });
      const { x, y, width, height } = $(selector).getBoundingClientRect();
      if (width === 0) throw new Error(`${selector} cannot be seen`);
      const frame = document.querySelector('iframe')?.getBoundingClientRect() ?? { x: 0, y: 0 };
      return { x: frame.x + x + width / 2, y: frame.y + y + height / 2 };
    }, selector);
    for (const type of ['mousePressed', 'mouseReleased'])
      await this.send('Input.dispatchMouseEvent', { type, ...place, button: 'left', clickCount: 1 });
  }

  async press(key) {
    const event = { key, windowsVirtualKeyCode: KEY_CODES[key] };
    await this.send('Input.dispatchKeyEvent', { type: 'keyDown', ...event, text: { Enter: '\r', ' ': ' ' }[key] });
    await this.send('Input.dispatchKeyEvent', { type: 'keyUp', ...event });
  }

  paste() {
    return this.send('Input.dispatchKeyEvent', { type: 'keyDown', commands: ['paste'] });
  }

  // Types over what a field has, or after it.
  async type(selector, text, { appends = false } = {}) {
    await this.run((selector, appends) => {
      const field = $(selector);
      field.focus();
      field.setSelectionRange(appends ? field.value.length : 0, field.value.length);
    }, selector, appends);
    await this.send('Input.insertText', { text });
  }

  // The list of a menu is not part of the page, so the mouse cannot be sent there.
  async choose(selector, label) {
    await this.run((selector, label) => {
      [...$(selector).options].find(option => option.text === label).selected = true;
      $(selector).dispatchEvent(new Event('change', { bubbles: true }));
    }, selector, label);
    await this.settled();
  }

  async parse(input) {
    await this.type('#input', input);
    await this.press('Enter');
    await this.settled();
  }

  async view(name) {
    await this.click(`[name=view][value=${name}] + span`);
    await this.settled();
  }

  async openFiles(...files) {
    await this.send('Page.setInterceptFileChooserDialog', { enabled: true });
    const opened = this.next('Page.fileChooserOpened');
    const before = await this.value('#grammar');
    await this.run(() => $('#notice').replaceChildren());
    await this.click('#open');
    await this.send('DOM.setFileInputFiles', { files, backendNodeId: (await opened).backendNodeId });
    await this.until(before => $('#grammar').value !== before || $('#notice').textContent, before);
    await this.settled();
  }

  // Clicks a button that opens the dialog for copying, and gives the text there.
  async copied(selector) {
    await this.click(selector);
    await this.until(() => $('#copy').open && $('#copy-status').textContent);
    return this.value('#copy-text');
  }

  async photograph(file) {
    fs.writeFileSync(file, (await this.send('Page.captureScreenshot')).data, 'base64');
  }
}

module.exports = { Tab };
