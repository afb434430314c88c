// node tests/web/check.js PAGE [PART OF A NAME]: runs the checks of uses/, each with empty storage,
// from file:// and from a server on loopback.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const http = require('node:http');
const os = require('node:os');
const path = require('node:path');
const { once } = require('node:events');
const { pathToFileURL } = require('node:url');
const { Chromium } = require('./chromium.js');
const { Tab } = require('./tab.js');

const [page, only = ''] = process.argv.slice(2);
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'catparse-'));

const COURSE_PAGE = '<!DOCTYPE html><link rel="icon" href="data:,"><h1>Week 3</h1>' +
  '<iframe src="catparse.html" style="border: 0; width: 900px; height: 700px"></iframe>';

// sandboxed.html is the page as a sandboxed frame has it: with no origin, and so with no storage.
async function serve() {
  const server = http.createServer(({ url }, response) => {
    response.setHeader('Content-Type', 'text/html');
    if (url === '/sandboxed.html') response.setHeader('Content-Security-Policy', 'sandbox allow-scripts allow-modals');
    response.end(url === '/course.html' ? COURSE_PAGE : fs.readFileSync(page));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

// What a check is given. A stranger's tab shares no storage with the others.
async function runCheck(browser, check, url) {
  const contexts = [];
  const tabs = [];
  const folder = fs.mkdtempSync(path.join(scratch, 'files-'));
  const newTab = async ({ isStranger = false } = {}) => {
    if (isStranger) contexts.push((await browser.send('Target.createBrowserContext')).browserContextId);
    tabs.push(await Tab.open(browser, isStranger ? contexts.at(-1) : contexts[0]));
    return tabs.at(-1);
  };
  const write = (name, contents) => {
    fs.writeFileSync(path.join(folder, name), contents);
    return path.join(folder, name);
  };
  try {
    const tab = await newTab({ isStranger: true });
    await browser.send('Browser.setDownloadBehavior',
                       { behavior: 'allow', downloadPath: folder, browserContextId: contexts[0] });
    await check({ tab, url, newTab, folder, write });
    const isOwn = request => /^(blob|data):/.test(request) ||
      request.startsWith(new URL('.', url)) && /\/(catparse|course|sandboxed)\.html$/.test(request);
    assert.deepEqual(tabs.flatMap(one => one.requests).filter(one => one !== url && !isOwn(one)), []);
    assert.deepEqual(tabs.flatMap(one => one.faults), []);
  } finally {
    for (const browserContextId of contexts) await browser.send('Target.disposeBrowserContext', { browserContextId });
  }
}

async function main() {
  const server = await serve();
  const browser = new Chromium(path.join(scratch, 'profile'));
  const urls = { file: pathToFileURL(page).href, server: `http://127.0.0.1:${server.address().port}/catparse.html` };
  const tally = { passed: 0, failed: 0 };
  for (const file of fs.readdirSync(path.join(__dirname, 'uses'))) {
    const { checks, places = Object.keys(urls) } = require(`./uses/${file}`);
    for (const [title, check] of Object.entries(checks))
      for (const place of places) {
        const name = `${path.basename(file, '.js')}, ${place}: ${title}`;
        if (!name.includes(only)) continue;
        const error = await runCheck(browser, check, urls[place]).catch(error => error);
        tally[error ? 'failed' : 'passed']++;
        console.log(error ? `FAIL ${name}\n${error.stack}` : `ok   ${name}`);
      }
  }
  await browser.close();
  server.close();
  fs.rmSync(scratch, { recursive: true, maxRetries: 5 });
  console.log(`${tally.passed} passed, ${tally.failed} failed`);
  process.exitCode = tally.failed > 0 || tally.passed === 0 ? 1 : 0;
}

main();
