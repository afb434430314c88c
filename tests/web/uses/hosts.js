// The page in a frame, offline, and where the browser refuses it things.
const assert = require('node:assert/strict');

async function editAndParse(tab) {
  await tab.click('#new');
  await tab.type('#text', 'it : S : kept');
  await tab.parse('it');
  assert.deepEqual(await tab.terms(), ['kept']);
}

async function expectWarningsAndReload(tab) {
  assert.match(await tab.text('#about'), /will not keep it/);
  await tab.until(link => location.href === link, await tab.copied('#link'));
  await tab.reload();
  assert.deepEqual(await tab.terms(), ['kept']);
  assert.deepEqual(tab.dialogs, ['beforeunload']);
}

const beforeLoading = (tab, action) =>
  tab.send('Page.addScriptToEvaluateOnNewDocument', { source: `(${action})()` });

exports.places = ['server'];
exports.checks = {
  async 'in a frame of a course page'({ tab, url }) {
    await tab.visit(new URL('course.html', url).href);
    await editAndParse(tab);
    assert.ok((await tab.copied('#link')).startsWith(`${url}#`));
    await tab.reload();
    assert.deepEqual(await tab.terms(), ['kept']);
  },

  async 'in a sandbox with no storage, the page says so, and the address keeps the lexicon'({ tab, url }) {
    await tab.visit(new URL('sandboxed.html', url).href);
    await assert.rejects(tab.run(() => localStorage), /SecurityError/);
    await editAndParse(tab);
    await expectWarningsAndReload(tab);
  },

  async 'with storage that is full, the page says so'({ tab, url }) {
    await tab.visit(url);
    await tab.click('#new');
    assert.match(await tab.text('#about'), /keeps it/);
    await tab.run(() => {
      for (let size = 1 << 23; size >= 1; size /= 2)
        try {
          localStorage.setItem(`filler ${size}`, 'x'.repeat(size));
        } catch {}
    });
    await tab.type('#text', `it : S : kept\n${'#'.repeat(200)}`, { appends: true });
    await tab.parse('it');
    await expectWarningsAndReload(tab);
  },

  async 'with no clipboard, the text is left selected'({ tab, url }) {
    await beforeLoading(tab, () => {
      delete Navigator.prototype.clipboard;
      Document.prototype.execCommand = () => false;
    });
    await tab.visit(url);
    const latex = await tab.copied('#report .latex');
    assert.match(await tab.text('#copy-status'), /is selected/);
    assert.equal(await tab.run(() => getSelection().toString().trim()), latex.trim());
  },

  async 'with no network once it has loaded'({ tab, url }) {
    await tab.visit(url);
    await tab.send('Network.emulateNetworkConditions',
                   { offline: true, latency: 0, downloadThroughput: -1, uploadThroughput: -1 });
    await editAndParse(tab);
    assert.match(await tab.copied('#report .latex'), /prooftree/);
  },

  async 'with no worker, the page says why it gives nothing'({ tab, url }) {
    await beforeLoading(tab, () => delete window.Worker);
    await tab.visit(url);
    assert.match(await tab.text('#messages'), /could not go on/);
  },
};
