import { card, fill, h } from './dom.js';
import { duration, range, short } from './numbers.js';
import uPlot from './vendor/uplot/uPlot.esm.js';

const HEIGHT = 170;
const FEWEST_POINTS = 3;
const DECADES = [1, 2, 5, 10, 20, 50, 100];
const FRACTIONS = [1e-6, 1e-5, 1e-4, 1e-3, 0.005, 0.02, 0.05, 0.1, 0.25, 0.5, 1];
const AXIS = {
  stroke: '#52646f',
  font: '11px Inter, system-ui, sans-serif',
  grid: { stroke: '#e9eef1', width: 1 },
  ticks: { show: false },
};
const BOUND = { stroke: '#1f6f8b', width: 1.5, points: { show: false }, paths: uPlot.paths.stepped?.({ align: 1 }) };

/** The bounds of a run over time. It is hidden until they have moved. */
export class Chart {
  #caption = h('p', { className: 'muted' });
  #area = h('div', { className: 'chart', 'aria-hidden': true });
  /** @type {uPlot | undefined} */
  #plot;
  #logarithmic = false;
  element = card('Bounds over time', this.#caption, this.#area);

  /** @param {TracePoint[]} trace */
  constructor(trace = []) {
    new ResizeObserver(() => this.#plot?.setSize(this.#size())).observe(this.#area);
    this.show(trace);
  }

  #size() {
    return { width: this.#area.clientWidth || 300, height: HEIGHT };
  }

  /** @param {TracePoint[]} trace */
  show(trace) {
    const widths = trace.map(({ failure, lower, upper }) => (failure ? failure.upper - failure.lower : 0) + upper - lower);
    this.element.hidden = new Set(widths).size < FEWEST_POINTS;
    if (this.element.hidden) return;
    const last = trace[trace.length - 1];
    // Of a probability and its complement, only the smaller shows its digits.
    const isFailure = last.failure !== undefined && last.failure.lower <= 0.5;
    const intervals = trace.map((point) => (isFailure && point.failure) || point);
    const least = Math.min(...intervals.flatMap(({ lower, upper }) => [lower, upper]).filter((end) => end > 0), 1);
    this.#logarithmic = Boolean(last.failure);
    const height = (/** @type {number} */ end) => (this.#logarithmic ? Math.log10(end || least / 10) : end);
    const name = last.failure ? 'Reliability' : 'Value';
    fill(this.#caption, `${isFailure ? 'Failure probability' : name}: ${range(intervals[intervals.length - 1])}`);
    // Logarithms are taken here, since uPlot's own scale does not reach the smallest probabilities.
    /** @type {uPlot.AlignedData} */
    const data = [
      trace.map((point) => Math.log10(Math.max(point.seconds, 1e-6))),
      intervals.map(({ upper }) => height(upper)),
      intervals.map(({ lower }) => height(lower)),
    ];
    if (this.#plot) this.#plot.setData(data);
    else this.#plot = new uPlot(this.#options(), data, this.#area);
  }

  /** @returns {uPlot.Options} */
  #options() {
    /** @type {uPlot.Axis.Incrs} */
    const wholeIfWide = (_plot, _axis, least, most) => (most - least > 2 ? DECADES : FRACTIONS);
    const labels = (/** @type {number[]} */ ticks) => {
      const values = ticks.map((tick) => (this.#logarithmic ? 10 ** tick : tick));
      const digits = [2, 3, 4, 5, 6].find((n) => new Set(values.map((value) => short(value, n))).size === values.length);
      return values.map((value) => short(value, (digits ?? 6) + 1));
    };
    return {
      ...this.#size(),
      padding: [8, 18, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      scales: {
        x: { time: false },
        y: { range: (_plot, least, most) => [least - ((most - least) / 20 || 1), most + ((most - least) / 20 || 1)] },
      },
      series: [{}, BOUND, BOUND],
      bands: [{ series: [1, 2], fill: 'rgba(31, 111, 139, 0.14)' }],
      axes: [
        {
          ...AXIS,
          size: 26,
          incrs: wholeIfWide,
          values: (_plot, ticks) => ticks.map((tick) => duration(Number((10 ** tick).toPrecision(2)))),
        },
        { ...AXIS, size: 64, space: 24, ...(this.#logarithmic && { incrs: wholeIfWide }), values: (_plot, ticks) => labels(ticks) },
      ],
    };
  }
}
