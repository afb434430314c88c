// The state in a link, and text from strangers.
const assert = require('node:assert/strict');
const zlib = require('node:zlib');

const packed = text => zlib.deflateSync(text).toString('base64url');

const linkWith = (url, input, name, text) => `${url}#${new URLSearchParams(
  { input, lexicon: packed(JSON.stringify({ name, roots: [name], files: [[name, text]] })) })}`;

async function writeOwn(tab, text, input) {
  await tab.click('#new');
  await tab.type('#text', text);
  await tab.parse(input);
}

exports.checks = {
  async 'a link brings a stranger the lexicon, the input and the options'({ tab, url, newTab }) {
    await tab.visit(url);
    const text = `猫 : N : neko\nA&B : N\\S : sleep\n${'# The same line again.\n'.repeat(200)}`;
    await writeOwn(tab, text, '猫 A&B');
    await tab.view('natural');
    const link = await tab.copied('#link');
    assert.ok(link.length < url.length + 400);
    await tab.until(link => location.href === link, link);
    const stranger = await newTab({ isStranger: true });
    await stranger.visit(link);
    assert.equal(await stranger.value('#text'), text);
    assert.deepEqual(await stranger.terms(), ['sleep(neko)']);
    assert.match(await stranger.text('#report .figure'), /\\E/);
  },

  async 'a link leaves the user\'s own lexicon alone, though it has the same name'({ tab, url }) {
    await tab.visit(url);
    await writeOwn(tab, 'it : S : mine', 'it');
    await tab.run(link => location.assign(link), linkWith(url, 'it', 'my.lex', 'it : S : pasted'));
    await tab.until(() => $('#report').textContent.includes('pasted'));
    await tab.visit(linkWith(url, 'it', 'my.lex', 'it : S : theirs'));
    assert.deepEqual(await tab.terms(), ['theirs']);
    await tab.type('#text', '_too', { appends: true });
    await tab.reload();
    assert.deepEqual(await tab.terms(), ['theirs_too']);
    assert.deepEqual(await tab.grammars('Your lexicons'), ['my.lex', 'my.lex (edited)']);
    await tab.choose('#grammar', 'my.lex');
    assert.equal(await tab.value('#text'), 'it : S : mine');
  },

  async 'a damaged link gets a message, and the page works'({ tab, url }) {
    const sound = linkWith(url, 'it', 'a.lex', 'it : S : whole');
    const lexicon = json => `${url}#lexicon=${packed(json)}`;
    for (const link of [
      sound.slice(0, -3),
      sound.slice(0, -20) + (sound.at(-20) === 'A' ? 'B' : 'A') + sound.slice(-19),
      `${url}#input=John+wal`,
      `${url}#input=John&grammar=engl`,
      `${url}#view=constructor&grammar=dutch`,
      `${url}#__proto__=yes&grammar=dutch`,
      `${url}#lexicon=%`,
      lexicon('null'),
      lexicon('{"name": "a", "roots": ["a"], "files": [["a", 1]]}'),
      lexicon('{"name": "a", "roots": ["a"], "files": []}'),
      linkWith(url, 'it', 'a.lex', ' '.repeat(40 << 20)),
    ]) {
      await tab.visit(link);
      assert.match(await tab.text('#notice'), /link is damaged/, link);
      assert.equal((await tab.terms()).length, 2);
    }
  },

  async 'markup in a link or a lexicon stays text'({ tab, url }) {
    const markup = '<img src=x onerror=alert(1)><u>';
    const word = '<u>a&amp;<img>';
    const isText = async selector => {
      assert.ok((await tab.run(selector => $(selector).textContent, selector)).includes('<u>'), selector);
      assert.equal(await tab.run(() => $$('img, u').length), 0);
    };
    await tab.visit(linkWith(url, word, markup, `"${word}" : S : "${markup}"`));
    for (const selector of ['#grammar', '#file', '#report h2', '#report summary']) await isText(selector);
    for (const view of ['natural', 'links', 'compare']) {
      await tab.view(view);
      await isText('#report');
    }
    await tab.parse(markup);
    await isText('#messages');
    await tab.type('#text', `%include "${markup}"`);
    await tab.settled();
    await isText('#problems');
    await tab.click('#delete');
    await isText('#notice');
    await tab.visit(`${url}#grammar=${encodeURIComponent(markup)}`);
    await isText('#notice');
  },

  async 'the policy would stop markup that got in from running or fetching'({ tab, url }) {
    await tab.visit(url);
    await tab.run(() => {
      window.refused = new Set();
      addEventListener('securitypolicyviolation', event => refused.add(event.effectiveDirective));
      $('#report').innerHTML = '<img src="catparse.html" onerror="window.hasRun = true">';
      fetch('catparse.html').catch(() => {});
    });
    await tab.until(() => refused.size === 3);
    assert.deepEqual(await tab.run(() => [...refused].sort()), ['connect-src', 'img-src', 'script-src-attr']);
    assert.equal(await tab.run(() => window.hasRun), undefined);
    tab.faults.length = 0;
  },
};
