// node tests/web/measure.js PAGE: its size, and how long a first visit waits for its readings.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const zlib = require('node:zlib');
const { pathToFileURL } = require('node:url');
const { Chromium } = require('./chromium.js');
const { Tab } = require('./tab.js');

const VISITS = 9;

// In the page, before it loads.
function noteFirstResult() {
  new MutationObserver((changes, observer) => {
    if (!document.querySelector('#report details')) return;
    window.firstResult = performance.now();
    observer.disconnect();
  }).observe(document, { childList: true, subtree: true });
}

async function timeVisit(browser, url) {
  const { browserContextId } = await browser.send('Target.createBrowserContext');
  const tab = await Tab.open(browser, browserContextId);
  await tab.send('Page.addScriptToEvaluateOnNewDocument', { source: `(${noteFirstResult})()` });
  await tab.visit(url);
  const milliseconds = await tab.run(() => firstResult);
  await browser.send('Target.disposeBrowserContext', { browserContextId });
  return Math.round(milliseconds);
}

async function main(page) {
  const bytes = fs.readFileSync(page);
  const kilobytes = ({ length }) => `${Math.round(length / 1000)} kB`;
  console.log(`${kilobytes(bytes)}, or ${kilobytes(zlib.gzipSync(bytes, { level: 9 }))} gzipped`);
  const profile = fs.mkdtempSync(path.join(os.tmpdir(), 'catparse-'));
  const browser = new Chromium(profile);
  const times = [];
  while (times.length < VISITS) times.push(await timeVisit(browser, pathToFileURL(page).href));
  await browser.close();
  fs.rmSync(profile, { recursive: true, maxRetries: 5 });
  times.sort((a, b) => a - b);
  console.log(`first result after ${times[VISITS >> 1]} ms (median; ${times[0]} to ${times.at(-1)})`);
}

main(process.argv[2]);
