// Talks to the server, and asks for its key when it wants one.

const byId = id => document.getElementById(id);
let signingIn = null;

/** Every call that meets the closed door waits for the same answer. */
function signIn() {
  return signingIn ??= new Promise(resolve => {
    const dialog = byId('sign-in');
    dialog.oncancel = event => event.preventDefault();
    dialog.onclose = () => signingIn && dialog.showModal();
    dialog.onsubmit = async event => {
      event.preventDefault();
      const response = await fetch('page/sign-in', { method: 'POST', headers: { 'X-Api-Key': byId('key').value } }).catch(() => null);
      byId('key-fault').textContent = response?.ok ? '' : response ? 'That is not the key.' : 'The server does not answer.';
      if (!response?.ok) return;
      signingIn = null;
      dialog.close();
      resolve();
    };
    dialog.showModal();
  });
}

/** Returns the response, or throws an error whose `problem` is the server's own account. */
async function call(address, options = {}) {
  let response;
  try {
    response = await fetch(address, options);
  } catch (fault) {
    throw fault.name === 'AbortError' ? fault : new Error('The server does not answer.');
  }
  if (response.status === 401) return signIn().then(() => call(address, options));
  if (response.ok) return response;
  const problem = await response.json().catch(() => ({ detail: `The server answered with status ${response.status}.` }));
  throw Object.assign(new Error(problem.detail), { problem });
}

const callForJson = async (address, options) => (await call(address, options)).json();
const fetchFile = async (address, name) => new File([await (await call(address)).blob()], name);
