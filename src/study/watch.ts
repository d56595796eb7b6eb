import type { Design, Monitor, Step } from '../../solver/design/outcome';
import type { LiveDesign, Progress } from '../model/studies/progress';
import type { HistoryPoint } from '../model/schema';

const PROGRESS_INTERVAL = 0.05;
const DESIGN_INTERVAL = 0.2;
/** The largest share of a job's time that drawing it live may take. */
const DESIGN_SHARE = 0.05;
/** Members thinner than this, against the thickest, are not worth sending while a design forms. */
const VISIBLE_AREA = 1e-4;
const MOST_POINTS = 1000;

export interface Watcher {
  onProgress?(progress: Progress): void;
  shouldStop?(): boolean;
}

function liveDesign({ structure: { nodes, members }, forces }: Design): LiveDesign {
  const least = VISIBLE_AREA * members.reduce((most, { area }) => Math.max(most, area), 0);
  const visible = [...members.keys()].filter((index) => members[index].area > least);
  const largest = (index: number): number =>
    (forces ?? []).reduce((most, q) => (Math.abs(q[index]) > Math.abs(most) ? q[index] : most), 0);
  return {
    ends: visible.flatMap((index) => [...nodes[members[index].from], ...nodes[members[index].to]]),
    areas: visible.map((index) => members[index].area),
    forces: forces && visible.map(largest),
  };
}

export function finite(value: number | undefined): number | undefined {
  return Number.isFinite(value) ? value : undefined;
}

/** Stands between a method and whoever waits for it: keeps the clock and the history, and thins the reports. */
export class Watch implements Monitor {
  private readonly started = performance.now();
  private points: HistoryPoint[] = [];
  private latest?: HistoryPoint;
  private stride = 1;
  private reports = 0;
  private progressDue = 0;
  private designDue = 0;

  constructor(
    private readonly watcher: Watcher,
    private readonly timeLimit = Infinity,
  ) {}

  get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  get history(): HistoryPoint[] {
    return this.latest && this.latest !== this.points.at(-1) ? [...this.points, this.latest] : this.points;
  }

  shouldStop(): boolean {
    return this.seconds >= this.timeLimit || (this.watcher.shouldStop?.() ?? false);
  }

  report({ iteration, phase, objective, bound, design }: Step): void {
    const point = { iteration, seconds: this.seconds, objective: finite(objective), bound: finite(bound) };
    if (point.objective !== undefined || point.bound !== undefined) this.record(point);
    if (!this.watcher.onProgress || point.seconds < this.progressDue) return;
    this.progressDue = point.seconds + PROGRESS_INTERVAL;
    const live = design && point.seconds >= this.designDue ? liveDesign(design()) : undefined;
    this.watcher.onProgress({ ...point, phase, design: live });
    if (live)
      this.designDue =
        point.seconds + Math.max(DESIGN_INTERVAL, (this.seconds - point.seconds) / DESIGN_SHARE);
  }

  private record(point: HistoryPoint): void {
    this.latest = point;
    if (this.reports++ % this.stride === 0) this.points.push(point);
    if (this.points.length < MOST_POINTS) return;
    this.points = this.points.filter((_, index) => index % 2 === 0);
    this.stride *= 2;
  }
}
