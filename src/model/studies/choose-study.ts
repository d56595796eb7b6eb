import { InputError } from '../input-error';
import type { Project, Study } from '../schema';

/** The study with this id or, with none given, the first. */
export function chooseStudy({ studies }: Project, id: string | undefined): Study {
  const study = id === undefined ? studies[0] : studies.find((candidate) => candidate.id === id);
  if (study) return study;
  if (studies.length === 0) throw InputError.at('studies', 'the project has none to solve');
  const known = studies.map((candidate) => `"${candidate.id}"`).join(', ');
  throw InputError.at('studies', `there is no study "${id}"; the project has ${known}`);
}
