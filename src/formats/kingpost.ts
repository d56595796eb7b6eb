import { serialiseProject } from '../model/write-project';
import { exportedProject } from './exporting/exported-model';
import type { Subject } from './exporting/exporter';

export function write(subject: Subject): string {
  const project = exportedProject(subject);
  // Saved results answer the model that the design came from, not the design.
  return serialiseProject(subject.design ? { ...project, results: [] } : project);
}
