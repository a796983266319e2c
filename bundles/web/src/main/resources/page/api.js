// The token is sent as a header and never as a cookie, so no other site can make the browser use it.
const KEY = 'netrel-token';

let whenRefused = () => {};

export function signIn(token) {
  localStorage.setItem(KEY, token.trim());
}

/** Takes the token from the start-up link, and out of the address bar. */
export function signInFromLink() {
  const token = new URLSearchParams(location.hash.slice(1)).get('token');
  if (token) {
    signIn(token);
    history.replaceState(null, '', location.pathname);
  }
}

export function onRefusal(handler) {
  whenRefused = handler;
}

export async function call(path, options = {}) {
  const headers = { Authorization: `Bearer ${encodeURIComponent(localStorage.getItem(KEY) ?? '')}` };
  const response = await fetch(`api/v1/${path}`, { ...options, headers }).catch((error) => {
    throw error.name === 'AbortError' ? error : new Error('The server cannot be reached.');
  });
  if (response.status === 401) whenRefused(Boolean(localStorage.getItem(KEY)));
  if (!response.ok) {
    const problem = await response.json().catch(() => ({}));
    throw new Error(problem.detail ?? `The server answered ${response.status}.`);
  }
  return response;
}

export const get = async (path) => (await call(path)).json();

export const post = async (path, body) => (await call(path, { method: 'POST', body: JSON.stringify(body) })).json();

/** Hands over a job's progress, and gives the job once it has ended. EventSource cannot send the token. */
export async function follow(id, onProgress, signal) {
  const reader = (await call(`jobs/${id}/events`, { signal })).body.pipeThrough(new TextDecoderStream()).getReader();
  let pending = '';
  const next = () => reader.read().catch((error) => (error.name === 'AbortError' ? Promise.reject(error) : { done: true }));
  for (let chunk = await next(); !chunk.done; chunk = await next()) {
    const events = (pending + chunk.value).split('\n\n');
    pending = events.pop();
    for (const event of events) {
      const data = JSON.parse(event.slice(event.indexOf('data: ') + 'data: '.length));
      if (event.startsWith('event: end')) return data;
      onProgress(data);
    }
  }
  throw new Error('The server stopped reporting on this job. Look for it under Jobs.');
}

export async function download(path) {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(await (await call(path)).blob());
  link.download = path.split('/').pop();
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
