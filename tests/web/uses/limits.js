// Searches that are stopped, overtaken, or reach a limit.
const assert = require('node:assert/strict');
const { setTimeout: sleep } = require('node:timers/promises');

// Plain search tries each order of these 24 quantifiers, and the rest fails under all of them.
const ENDLESS = `${'(S↑N)↓T, (T↑N)↓S, '.repeat(12)}${'N\\'.repeat(24)}S, A/B, A\\B => S`;

const chain = length => `${'S/S, '.repeat(length)}S => S`;

async function expectLimit(tab, pattern) {
  assert.match(await tab.text('#messages .limit'), pattern);
  assert.doesNotMatch(await tab.text('#results'), /not derivable|no reading|ulimit|--|error/);
}

async function expectToWork(tab) {
  await tab.parse('A/B, B => A');
  assert.deepEqual(await tab.terms(), ['a(b)']);
  assert.equal(await tab.text('#messages'), '');
}

async function startEndless(tab) {
  await tab.type('#input', ENDLESS);
  await tab.until(() => !$('#stop').hidden);
}

// As a browser would that has less stack than the library is told of.
function overrateStack() {
  const source = $('#worker').content.textContent.replace(/const STACK_BYTES = .*/, 'const STACK_BYTES = 3 << 20;');
  const url = URL.createObjectURL(new Blob([source]));
  window.workers = 0;
  window.Worker = class extends Worker {
    constructor() {
      super(url);
      workers++;
    }
  };
}

exports.checks = {
  async 'a search is stopped by the button and by Escape'({ tab, url }) {
    await tab.visit(`${url}#timeout=600&memory=1024&search=plain&grammar=none`);
    for (const stop of [() => tab.click('#stop'), () => tab.press('Escape')]) {
      await startEndless(tab);
      assert.deepEqual(await tab.terms(), []);
      await stop();
      await tab.settled();
      assert.match(await tab.text('#status'), /^Stopped/);
      assert.equal(await tab.text('#stop'), null);
      await expectToWork(tab);
    }
  },

  async 'the readings that were found before a stop stay'({ tab, url }) {
    await tab.visit(`${url}#timeout=600&engine=clauses&input=&grammar=none`);
    await tab.click('#new');
    await tab.type('#text', 'a : S/S : \\x. x\nb : S\\S : \\x. x\nit : S');
    await tab.type('#input', `${'a '.repeat(20)}it${' b'.repeat(20)}`);
    await tab.until(() => !$('#stop').hidden && $('#report details'));
    await tab.click('#stop');
    await tab.settled();
    assert.deepEqual(await tab.terms(), ['it']);
    assert.match(await tab.text('#status'), /^Stopped/);
  },

  async 'an older search never overwrites a newer one'({ tab, url }) {
    await tab.visit(`${url}#timeout=1&search=plain&grammar=none`);
    await startEndless(tab);
    await expectToWork(tab);
    await sleep(2500);
    assert.deepEqual([await tab.terms(), await tab.text('#messages')], [['a(b)'], '']);
    for (let length = 1; length <= 8; length++) {
      await tab.type('#input', chain(length));
      await tab.press('Enter');
    }
    await tab.settled();
    assert.deepEqual(await tab.terms(), ['a(b(c(d(e(f(g(h(i))))))))']);
  },

  async 'time and memory are limits'({ tab, url }) {
    await tab.visit(`${url}#timeout=1&memory=1024&search=plain&grammar=none`);
    await tab.parse(ENDLESS);
    await expectLimit(tab, /time limit/);
    await tab.visit(`${url}#timeout=600&memory=16&search=plain&grammar=none`);
    await tab.parse(ENDLESS);
    await expectLimit(tab, /memory limit/);
    await expectToWork(tab);
  },

  async 'results too large to lay out are a limit'({ tab, url }) {
    await tab.visit(`${url}#grammar=none`);
    await tab.click('#new');
    await tab.type('#text', 'double : S/S : \\x. f x x\nit : S');
    await tab.parse(`${'double '.repeat(21)}it`);
    await expectLimit(tab, /too large/);
    await expectToWork(tab);
  },

  async 'the library stops a deep recursion before the browser has to'({ tab, url }) {
    const nested = (open, middle, close) => open.repeat(1900) + middle + close.repeat(1900);
    const twice = type => `${type} => ${type}`;
    await tab.visit(`${url}#grammar=none`);
    await tab.run(() => {
      window.endings = 0;
      const { terminate } = Worker.prototype;
      Worker.prototype.terminate = function () {
        endings++;
        terminate.call(this);
      };
    });
    for (const input of [chain(3000), `${nested('(', 'S', ')')} => S`, twice(nested('', 'S', '*S')),
                         twice(nested('', 'S', '/S')), twice(nested('□', 'S', '')), `S => ${nested('', 'S', '&S')}`]) {
      await tab.parse(input);
      await expectLimit(tab, /depth/);
    }
    await tab.parse(chain(100));
    assert.equal((await tab.terms()).length, 1);
    await tab.click('#new');
    await tab.settled();
    for (const term of [nested('f(', 'c', ')'), nested('\\x. ', 'c', ''), '(\\x. x x x)(\\x. x x x)']) {
      await tab.type('#text', `it : S : ${term}`);
      await tab.parse('it');
      await expectLimit(tab, /depth/);
    }
    assert.equal(await tab.run(() => endings), 0);
  },

  async 'a stack that overflows all the same is a limit, and the worker is replaced'({ tab, url }) {
    await tab.visit(`${url}#search=plain&grammar=none`);
    await tab.run(overrateStack);
    await startEndless(tab);
    await tab.parse(chain(3000));
    await expectLimit(tab, /depth/);
    await expectToWork(tab);
    assert.equal(await tab.run(() => workers), 2);
  },
};
