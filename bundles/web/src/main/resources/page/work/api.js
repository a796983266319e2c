// The token is sent as a header and never as a cookie, so no other site can make the browser use it.
const KEY = 'netrel-token';

/** @type {(hadToken: boolean) => void} */
let whenRefused = () => {};

/** @param {string} token */
export function signIn(token) {
  localStorage.setItem(KEY, token.trim());
}

/** @param {(hadToken: boolean) => void} handler */
export function onRefusal(handler) {
  whenRefused = handler;
}

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/** @param {string} path @param {RequestInit} options */
export async function call(path, options = {}) {
  const headers = { Authorization: `Bearer ${encodeURIComponent(localStorage.getItem(KEY) ?? '')}` };
  const response = await fetch(`api/v1/${path}`, { ...options, headers }).catch(() => {
    throw new Error('The server cannot be reached.');
  });
  if (response.status === 401) whenRefused(Boolean(localStorage.getItem(KEY)));
  if (!response.ok) {
    const problem = await response.json().catch(() => ({}));
    throw new Error(problem.detail ?? `The server answered ${response.status}.`);
  }
  return response;
}

/** @template T @param {string} path @returns {Promise<T>} */
export const get = async (path) => (await call(path)).json();

/** @template T @param {string} path @param {unknown} [body] @returns {Promise<T>} */
export const post = async (path, body) => (await call(path, { method: 'POST', body: JSON.stringify(body) })).json();

/**
 * Hands over a job's progress, and gives the job once it has ended. EventSource cannot send the token.
 * @param {string} id @param {(progress: Progress) => void} onProgress @param {AbortSignal} signal @returns {Promise<Job>}
 */
export async function follow(id, onProgress, signal) {
  const { body } = await call(`jobs/${id}/events`, { signal });
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  const next = async () => (await reader?.read().catch(() => undefined))?.value;
  let pending = '';
  for (let chunk = await next(); chunk !== undefined; chunk = await next()) {
    const isWhole = `${pending.slice(-1)}${chunk}`.includes('\n\n');
    pending += chunk;
    const events = isWhole ? pending.split('\n\n') : [pending];
    pending = events.pop() ?? '';
    for (const event of events) {
      const data = JSON.parse(event.slice(event.indexOf('data: ') + 'data: '.length));
      if (event.startsWith('event: end')) return data;
      onProgress(data);
    }
  }
  throw new Error('The server stopped reporting on this job. Look for it under Jobs.');
}
