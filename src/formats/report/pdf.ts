import pdfmake from 'pdfmake';
import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';
import { assetPath } from '../exporting/assets';
import { displayOf, type Note, type Subject } from '../exporting/exporter';
import { plainText } from '../exporting/markup';
import { fitted, FONT_FAMILY, INK } from '../picture/ink';
import { spellingOut } from '../exporting/spelling';
import { SIGNATURES, type Report } from './document';
import { TEXT_WIDTH } from './figure';
import { STAMP, WASH } from './look';
import { setBlocks, type Spell } from './pdf-blocks';
import { reportOf } from './report';

const PAPER = { SI: { size: 'A4', width: 595.28 }, US: { size: 'LETTER', width: 612 } } as const;

function titlePage({ title, subtitle, front }: Report, spell: Spell): Content[] {
  const boxes = SIGNATURES.map((text) => ({ text, color: INK.muted, fontSize: 7.5, marginBottom: 28 }));
  return [
    { text: subtitle, color: INK.muted, fontSize: 11, marginTop: 24 },
    { text: spell(title), bold: true, fontSize: 21, margin: [0, 2, 0, 14] },
    ...setBlocks(front, spell),
    {
      table: { widths: boxes.map(() => '*'), body: [boxes] },
      layout: {
        hLineWidth: () => 0.5,
        vLineWidth: () => 0.5,
        hLineColor: () => WASH.rule,
        vLineColor: () => WASH.rule,
      },
      margin: [0, 6, 0, 16],
    },
    { toc: { title: { text: 'Contents', bold: true, fontSize: 10, marginBottom: 4 } }, pageBreak: 'after' },
  ];
}

function definitionOf(
  report: Report,
  paper: (typeof PAPER)[keyof typeof PAPER],
  spell: Spell,
): TDocumentDefinitions {
  const { title, subtitle, verdict, chapters } = report;
  const side = (paper.width - TEXT_WIDTH) / 2;
  const running = (left: string, right: Content, top: number): Content => ({
    columns: [{ text: left }, { stack: [right], alignment: 'right' }],
    fontSize: 7.5,
    color: INK.muted,
    margin: [side, top, side, 0],
  });
  const shortTitle = fitted(spell(title).replaceAll('\n', ' '), TEXT_WIDTH / 2);
  return {
    pageSize: paper.size,
    pageMargins: [side, 54, side, 50],
    info: { title: `${title}: ${subtitle}`, creator: 'Kingpost' },
    language: 'en-GB',
    defaultStyle: { font: FONT_FAMILY, fontSize: 8.5, lineHeight: 1.12, color: INK.text },
    watermark: verdict.tone === 'bad' ? { text: STAMP, color: INK.bad, opacity: 0.1, bold: true } : undefined,
    header: () => running(shortTitle, { text: verdict.label, bold: true, color: INK[verdict.tone] }, 28),
    footer: (page, pages) => running(`Kingpost · ${subtitle}`, `Page ${page} of ${pages}`, 16),
    content: [
      ...titlePage(report, spell),
      ...chapters.flatMap((chapter) =>
        setBlocks(chapter.blocks, spell, [
          { text: chapter.title, tocItem: true, outline: true, bold: true, fontSize: 13, marginTop: 12 },
          {
            canvas: [
              { type: 'line', x1: 0, y1: 1, x2: TEXT_WIDTH, y2: 1, lineWidth: 0.8, lineColor: INK.text },
            ],
            marginBottom: 6,
          },
        ]),
      ),
    ],
  };
}

/** On A4 or, in US units, on Letter. */
export function write(subject: Subject, note: Note): Promise<Uint8Array> {
  const report = reportOf(subject, note);
  const spellOut = spellingOut(note);
  const [normal, bold] = [assetPath('font'), assetPath('boldFont')];
  pdfmake.setFonts({ [FONT_FAMILY]: { normal, bold } });
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy((path) => path === normal || path === bold);
  const definition = definitionOf(report, PAPER[displayOf(subject).system], (text) =>
    spellOut(plainText(text)),
  );
  return pdfmake.createPdf(definition).getBuffer();
}
