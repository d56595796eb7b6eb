import * as z from 'zod';
import { project } from '../src/model/schema/project';

/** Draft 7, which every editor reads. Fields that have a default may be left out, as in a file. */
export function projectJsonSchema(): string {
  const schema = z.toJSONSchema(project, { target: 'draft-7', io: 'input' });
  return `${JSON.stringify({ title: 'Kingpost project', ...schema }, null, 2)}\n`;
}
