import { call, follow, get, messageOf, post } from './api.js';

/** The work on one question: its job while that runs, and then the outcome. */
export class Attempt {
  /** @type {Progress | undefined} */
  progress = { state: 'running' };
  /** @type {Job | undefined} */
  job;
  /** @type {Transcript | undefined} */
  transcript;
  /** @type {string | undefined} */
  error;
  /** The job's id, once the server has it. @type {string | undefined} */
  id;
  /** Settles when the job has ended, or was left. @type {Promise<void> | undefined} */
  watching;
  #submitted;
  #attention = new AbortController();

  /** @param {Promise<{ id: string }>} submitted @param {boolean} isDisposable whether nobody would miss the job if it were overtaken */
  constructor(submitted, isDisposable) {
    this.#submitted = submitted;
    this.isDisposable = isDisposable;
  }

  /** Follows the job to its end, unless it is left before. @param {() => void} onChange */
  watch(onChange) {
    this.watching = this.#follow(onChange);
  }

  /** @param {() => void} onChange */
  async #follow(onChange) {
    this.#attention = new AbortController();
    const { signal } = this.#attention;
    try {
      const { id } = await this.#submitted;
      this.id = id;
      const job = await follow(
        id,
        (progress) => {
          this.progress = progress;
          onChange();
        },
        signal,
      );
      /** @type {Transcript} */
      const transcript = await get(`jobs/${id}/transcript`);
      Object.assign(this, { job, transcript, error: job.error?.detail });
    } catch (error) {
      if (signal.aborted) return;
      this.error = messageOf(error);
    }
    this.progress = undefined;
    onChange();
  }

  /** Stops following. A disposable job is deleted, and any other runs on. */
  leave() {
    this.#attention.abort();
    if (!this.isDisposable || !this.progress) return;
    // Nothing is lost if this fails: the job then ends by itself.
    this.#submitted.then(({ id }) => call(`jobs/${id}`, { method: 'DELETE' })).catch(() => {});
  }

  /** Ends the job with its best answer so far. */
  async stop() {
    await post(`jobs/${(await this.#submitted).id}/cancel`);
  }
}
