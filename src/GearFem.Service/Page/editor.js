// The case's text, with line numbers and its faults marked at their lines.

const editor = byId('case');
const LINE_HEIGHT = 18;
let markedLines = [];

function drawLines() {
  const numbers = editor.value.split('\n').map((_, index) => index + 1);
  const marks = markedLines.map(line => Math.min(line, numbers.length));
  byId('lines').replaceChildren(html('pre', {}, numbers.join('\n')),
    ...[...new Set(marks)].map(line => html('div', { class: 'mark', 'data-line': line, style: `top: ${(line - 1) * LINE_HEIGHT}px` })));
  followScroll();
}

function followScroll() {
  byId('lines').style.transform = `translateY(${-editor.scrollTop}px)`;
}

function goTo(line, column) {
  const place = editor.value.split('\n').slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0) + (column ?? 1) - 1;
  editor.focus();
  editor.setSelectionRange(place, place);
  editor.scrollTop = line * LINE_HEIGHT - editor.clientHeight / 2;
}

/** Shows the server's problem details, or with null clears them. A fault may lie in an upload, and then has no line here. */
function showProblems(error, caseFile) {
  const problems = !error ? [] : error.problems?.length ? error.problems : [{ message: error.detail }];
  const isHere = problem => problem.file === caseFile && problem.line;
  markedLines = problems.filter(isHere).map(problem => problem.line);
  byId('problems').replaceChildren(...problems.map(problem => html('li', {},
    isHere(problem) ? [html('button', { class: 'link', click: () => goTo(problem.line, problem.column) }, `Line ${problem.line}`), ' ']
      : problem.file && problem.file !== caseFile && html('b', {}, `${problem.file}${problem.line ? `, line ${problem.line}` : ''}: `),
    problem.message)));
  drawLines();
}

// YAML takes no tabs, and lives by its indentation. After Escape, Tab leaves the editor as usual.
let lastKey = '';
editor.addEventListener('keydown', event => {
  const isPlain = !(event.shiftKey || event.ctrlKey || event.altKey || event.metaKey || event.isComposing);
  const line = editor.value.slice(0, editor.selectionStart).split('\n').at(-1);
  const typed = event.key === 'Enter' ? `\n${line.match(/^ */)[0]}` : event.key === 'Tab' && lastKey !== 'Escape' && editor.selectionStart === editor.selectionEnd ? '  ' : null;
  lastKey = event.key;
  // Unlike setting the value, this command can be undone.
  if (isPlain && typed && document.execCommand('insertText', false, typed)) event.preventDefault();
});
editor.addEventListener('scroll', followScroll);
editor.addEventListener('input', drawLines);
