import type { Answer, Project, Result } from '../../model/schema';
import { chooseStudy } from '../../model/studies/choose-study';
import { systemOf, type Display, type UnitSystem } from '../../model/units';
import { verdictOf } from '../../model/wording/verdict';

export interface Subject {
  project: Project;
  /** Without it the model is exported as drawn. */
  design?: { studyId: string; result: Result };
  /** The units of pictures and reports. Default: the file's system. */
  system?: UnitSystem;
}

export function answerOf({ project, design }: Subject): Answer | undefined {
  return design && { asked: chooseStudy(project, design.studyId), result: design.result };
}

/** For a result that must not be built, the words that go with it wherever it is sent. */
export function cautionOf({ design }: Subject): string | undefined {
  const verdict = design && verdictOf(design.result);
  return verdict?.tone === 'bad' ? `${verdict.label}. This is not a design to build.` : undefined;
}

export function displayOf({ project, system }: Subject): Display {
  return { file: project.units, system: system ?? systemOf(project.units) };
}

/** Tells the user of something that the format could not hold, in whole sentences. */
export type Note = (text: string) => void;

export type Content = string | Uint8Array;

type Write = (subject: Subject, note: Note) => Content | Promise<Content>;

export interface Exporter {
  /** Without the dot, in lower case. */
  extension: string;
  label: string;
  summary: string;
  group: 'Report' | 'Picture' | 'CAD and BIM' | 'Data';
  /** Loads the writer, so that a format costs nothing until it is used. */
  load(): Promise<{ write: Write }>;
}
