import type { Project } from '../../model/schema';
import { convert, METRES_AND_NEWTONS } from '../../model/units';
import type { Note } from '../exporting/exporter';
import { DERIVED, enumeration, guidOf, integer, StepData, typed, type Token, type Value } from './step';

/** The most characters in an IfcLabel. */
const LONGEST_LABEL = 255;
const PREFIXES: Partial<Record<string, string>> = { cm: 'CENTI', mm: 'MILLI' };
const US_NAMES: Partial<Record<string, string>> = { in: 'inch', ft: 'foot' };

/** An IFC project with its units, and a site, a building and a storey to put members in. */
export class Building extends StepData {
  readonly contexts: Record<'Axis' | 'Body', Token>;
  readonly storey: Token;
  readonly placement: Token;

  constructor(
    private readonly project: Project,
    private readonly note: Note,
    caution?: string,
  ) {
    super();
    const world = this.add('IfcAxis2Placement3D', this.point([0, 0, 0]), null, null);
    const precision = convert(1e-6, 'length', METRES_AND_NEWTONS, project.units);
    const context = this.add(
      'IfcGeometricRepresentationContext',
      null,
      'Model',
      integer(3),
      precision,
      world,
      null,
    );
    const subContext = (name: string, view: string): Token =>
      this.add(
        'IfcGeometricRepresentationSubContext',
        ...[name, 'Model', DERIVED, DERIVED, DERIVED, DERIVED, context, null, enumeration(view), null],
      );
    this.contexts = { Axis: subContext('Axis', 'GRAPH_VIEW'), Body: subContext('Body', 'MODEL_VIEW') };

    let whole = this.rooted('IfcProject', '', project.name, null, null, null, [context], this.units());
    let placement: Token | null = null;
    for (const [type, name, rest] of [
      ['IfcSite', 'Site', 5],
      ['IfcBuilding', project.name, 3],
      ['IfcBuildingStorey', caution ?? 'Structure', 1],
    ] as const) {
      placement = this.add('IfcLocalPlacement', placement, world);
      const attributes = [
        null,
        placement,
        null,
        null,
        enumeration('ELEMENT'),
        ...Array<null>(rest).fill(null),
      ];
      const part = this.rooted(type, '', name, ...attributes);
      this.rooted('IfcRelAggregates', type, null, whole, [part]);
      whole = part;
    }
    this.storey = whole;
    this.placement = placement as Token;
  }

  /** An entity with a GUID, which follows from its type and `key`. The attributes are those after the description. */
  rooted(type: string, key: string, name: string | null, ...attributes: Value[]): Token {
    const guid = guidOf(this.project.name, type, key);
    return this.addOwn(type, guid, null, name && this.label(name), null, ...attributes);
  }

  label(text: string): string {
    const characters = [...text];
    if (characters.length <= LONGEST_LABEL) return text;
    this.note(`Names were cut to the ${LONGEST_LABEL} characters that IFC allows.`);
    return characters.slice(0, LONGEST_LABEL).join('');
  }

  point(at: readonly number[]): Token {
    return this.add('IfcCartesianPoint', at);
  }

  direction(along: readonly number[]): Token {
    return this.add('IfcDirection', along);
  }

  /** Lengths are in the file's unit, and all else in SI. */
  private units(): Token {
    const si = (kind: string, name: string, prefix?: string): Token =>
      this.add(
        'IfcSIUnit',
        DERIVED,
        enumeration(kind),
        prefix ? enumeration(prefix) : null,
        enumeration(name),
      );
    const { units } = this.project;
    const metric = si('LENGTHUNIT', 'METRE', PREFIXES[units.length]);
    const usName = US_NAMES[units.length];
    const size = typed('IfcLengthMeasure', convert(1, 'length', units, METRES_AND_NEWTONS));
    const length = usName
      ? this.add(
          'IfcConversionBasedUnit',
          this.add('IfcDimensionalExponents', ...[1, 0, 0, 0, 0, 0, 0].map(integer)),
          enumeration('LENGTHUNIT'),
          usName,
          this.add('IfcMeasureWithUnit', size, metric),
        )
      : metric;
    return this.add('IfcUnitAssignment', [
      length,
      si('AREAUNIT', 'SQUARE_METRE'),
      si('VOLUMEUNIT', 'CUBIC_METRE'),
      si('MASSUNIT', 'GRAM', 'KILO'),
      si('PRESSUREUNIT', 'PASCAL'),
      si('PLANEANGLEUNIT', 'RADIAN'),
    ]);
  }
}
