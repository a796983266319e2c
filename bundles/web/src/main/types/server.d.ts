// What the server sends and takes; openapi.json describes the same.

type Kind = 'node' | 'link' | 'hazard';

interface Interval {
  value: number;
  lower: number;
  upper: number;
}

/** A node, link or hazard, with the keys of the native format. Quantities are text. */
interface Drawn {
  id: string;
  label?: string;
  from?: string;
  to?: string;
  q?: number;
  x?: number;
  y?: number;
  lon?: number;
  lat?: number;
  cost?: number;
  group?: string;
  sink?: boolean;
  sensor?: boolean;
  relay?: boolean;
  route?: [number, number][];
  hazards?: string[];
  demand?: string;
  supply?: string;
  customers?: string;
  capacity?: string;
  radius?: string;
  length?: string;
  mttr?: string;
  mtbf?: string;
  'failure-rate'?: string;
  'failures-per-km'?: string;
  directed?: boolean;
  segment?: boolean;
  geometry?: string;
}

/** A network that is too large to draw has only its name and counts. */
interface Drawing {
  name: string;
  nodeCount: number;
  linkCount: number;
  nodes?: Drawn[];
  links?: Drawn[];
  hazards?: Drawn[];
  attributes?: Record<string, string>;
}

interface Cell {
  type: 'text' | 'number' | 'interval' | 'element';
  values: (string | number | null)[];
  text: string;
}

interface FigurePart {
  type: 'figure';
  label: string;
  value: Cell;
  unit: string;
  note: string;
  role: string;
}

interface TablePart {
  type: 'table';
  title: string;
  headings: string[];
  rows: Cell[][];
  elements?: [string, string][][];
  size: number;
  rankedBy: number;
  heat?: [[string, string], [number, number?, number?]][];
}

type Part = FigurePart | TablePart | { type: 'text'; text: string } | { type: 'series'; title: string; svg: string };

interface Estimate extends Interval {
  guarantee: string;
  measure: string;
  estimator: string;
  seconds: number;
  failure?: Interval;
  shortfall?: Interval;
  unit?: string;
}

interface StepInputs {
  command: string;
  options: Record<string, string | string[]>;
}

interface Result extends Partial<Estimate> {
  result?: Estimate | null;
  warnings: string[];
  plugins: { id: string; version: string }[];
  optimiser?: string;
  inputs?: StepInputs & { version: string; files: { name: string; sha256?: string }[]; earlierSteps?: StepInputs[] };
  elements?: { kind: string; id: string; criticality: number; intervals?: { criticality: Interval } }[];
  sensors?: { id: string; failure?: Interval }[];
  cuts?: { elements: { kind: string; id: string }[]; probability: number; share: number }[];
  importance?: Result | null;
  missing?: Missing[];
  unused?: Missing[];
  reason?: string;
  assumptions?: string[];
  sections?: { id: string; title: string; summary: string; note: string; figures: { label: string; text: string }[] }[];
  network?: { name: string; nodes: number; links: number };
}

/** What an audit lacks, with the parameters that would supply it. */
interface Missing {
  parameter: string[];
  text: string;
}

interface TracePoint extends Interval {
  seconds: number;
  failure?: Interval;
}

interface FinishedStep {
  command: string;
  result: Result;
  text: string[];
  parts?: Part[];
  trace: TracePoint[];
  marked: Record<string, string[]>;
  network?: Drawing;
}

interface Transcript {
  network?: Drawing;
  warnings?: string[];
  steps: FinishedStep[];
}

interface Job {
  id: string;
  state: 'queued' | 'running' | 'done' | 'failed' | 'cancelled';
  title: string;
  submitted: string;
  files: string[];
  results: Result[];
  error?: { detail: string };
}

interface Progress {
  state: Job['state'];
  activity?: string;
  fraction?: number;
  trace?: TracePoint[];
}

interface Parameter {
  name: string;
  type: string;
  description: string;
  label?: string;
  unit?: string;
  default?: string;
  choices?: string[];
}

interface Section {
  heading: string;
  parameters: Parameter[];
}

interface Installed {
  id: string;
  kind: string;
  version: string;
  description: string;
  parameters: Parameter[];
}

/** A file's name and content. */
interface Content {
  name: string;
  text?: string;
  base64?: string;
}

/** A parameter's value: text, names, or files. */
type Value = string | string[] | Content | Content[];
type Values = Record<string, Value>;
