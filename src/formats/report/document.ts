// A report as content alone. html.ts and pdf.ts set it in type.
import type { Answer, Project } from '../../model/schema';
import type { Display, Wording } from '../../model/units';
import type { Verdict } from '../../model/wording/verdict';
import type { Note } from '../exporting/exporter';

export type Tone = Verdict['tone'];

export interface Cell {
  text: string;
  tone?: Tone;
  /** Its underscores start subscripts. Never set for a user's name. */
  isFormula?: boolean;
}

export interface Table {
  kind: 'table';
  caption: string;
  columns: { heading: string; isNumeric: boolean }[];
  rows: Cell[][];
  /** Set between the caption and the headings. */
  lead?: Cell;
  /** Of the width, for tables that must line up with each other. */
  shares?: number[];
  /** Set under the table, such as what was left out. */
  remark?: string;
}

export type Block =
  | { kind: 'heading' | 'paragraph'; text: string }
  | { kind: 'notice'; tone: Tone; title: string; lines: string[] }
  | { kind: 'list'; items: string[] }
  | { kind: 'facts'; rows: [label: string, value: string][] }
  | { kind: 'figure'; caption: string; svg: string }
  | Table;

export interface Chapter {
  title: string;
  blocks: Block[];
}

export interface Report {
  title: string;
  subtitle: string;
  /** Repeated on every page. */
  verdict: Verdict;
  /** The title block and the verdict, which come before the contents. */
  front: Block[];
  chapters: Chapter[];
}

/** What the chapters are written from. */
export interface Source {
  /** The design as a model of its own or, where there is none, the model as drawn. */
  project: Project;
  /** As it was given, with its grids and candidates. */
  drawn: Project;
  answer?: Answer;
  display: Display;
  units: Wording;
  note: Note;
}

export const SIGNATURES = ['Prepared by', 'Checked by', 'Approved by'];

/** False and undefined stand for an entry that does not apply. */
export type Maybe<Entry> = Entry | false | undefined;

export function present<Entry>(entries: readonly Maybe<Entry>[]): Entry[] {
  return entries.filter((entry): entry is Entry => entry !== false && entry !== undefined);
}

export function heading(text: string): Block {
  return { kind: 'heading', text };
}

export function paragraph(...sentences: Maybe<string>[]): Block {
  return { kind: 'paragraph', text: present(sentences).join(' ') };
}

export function list(items: readonly Maybe<string>[]): Maybe<Block> {
  return present(items).length > 0 && { kind: 'list', items: present(items) };
}

export function facts(rows: readonly [string, Maybe<string>][]): Block {
  return {
    kind: 'facts',
    rows: rows.flatMap(([label, value]) => (value ? [[label, value] as [string, string]] : [])),
  };
}

/** A heading with its blocks, or nothing if there are none. */
export function section(title: string, blocks: readonly Maybe<Block>[]): Block[] {
  return present(blocks).length > 0 ? [heading(title), ...present(blocks)] : [];
}

/** A chapter with no blocks is left out of the report. */
export function chapter(title: string, blocks: readonly Maybe<Block>[]): Chapter {
  return { title, blocks: present(blocks) };
}
