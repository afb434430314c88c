// The command, whose results the page's must equal.
const { spawnSync } = require('node:child_process');

function catparse(...words) {
  const { stdout, error } =
    spawnSync(process.env.CATPARSE ?? './catparse', words, { encoding: 'utf8', maxBuffer: 1 << 30 });
  if (error) throw error;
  return stdout;
}

const termsOf = (...words) => catparse(...words, '--terms').split('\n').filter(Boolean);

module.exports = { catparse, termsOf };
