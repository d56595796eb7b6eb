import { hollowSectionNamed } from '../../model/catalogue';
import { usualSteel } from '../../model/edits/library';
import { MATERIAL_PRESETS, presetMaterial, type MaterialPresetId } from '../../model/materials';
import type { CatalogueSection, Material, Section } from '../../model/schema';
import { convert, formatDigits, METRES_AND_NEWTONS } from '../../model/units';
import { quoted } from '../../model/wording/names';
import { plainName } from '../table/headings';
import type { Row } from '../table/table';
import { CATALOGUES, MATERIALS, SECTIONS, type KeyOf, type MEMBERS } from './kinds';
import { defined, flagOf, Names, needText, type Reading } from './reading';

type MemberRow = Row<KeyOf<typeof MEMBERS>>;

/** In gigapascals. Outside these, a modulus is most likely in the wrong unit. */
const MODULI = [0.5, 1500];

function presetNamed(name: string): MaterialPresetId | undefined {
  const plain = plainName(name).replace('aluminum', 'aluminium');
  return (Object.keys(MATERIAL_PRESETS) as MaterialPresetId[]).find(
    (id) => plain.includes(plainName(MATERIAL_PRESETS[id].material.id)) || plain === id,
  );
}

/** The materials and sections: those of their own tables, and those that members name or describe. */
export class Library {
  readonly #materials = new Names('material');
  readonly #sections = new Names('section');
  /** What a table of sections gives for a member that has no area of its own. */
  readonly #areas = new Map<string, number>();
  readonly #profiles = new Set<string>();
  /** The ids of parts that members describe in their own columns, by that description. */
  readonly #described = new Map<string, string>();
  readonly #hasMaterials: boolean;

  constructor(private readonly reading: Reading) {
    reading.project.materials = [];
    for (const row of reading.rows(MATERIALS)) this.#readMaterial(row);
    for (const row of reading.rows(SECTIONS)) this.#readSection(row);
    for (const row of reading.rows(CATALOGUES)) this.#readCatalogueSection(row);
    this.#hasMaterials = reading.project.materials.length > 0;
  }

  areaOf(section = ''): number | undefined {
    return this.#areas.get(section);
  }

  isProfile(section = ''): boolean {
    return this.#profiles.has(section);
  }

  materialOf(row: MemberRow): string {
    const { project, notes, units } = this.reading;
    const [name, E] = [row.text('material'), row.number('E', units)];
    const listed = name && this.#materials.find(name);
    if (E === undefined && listed) return listed;
    if (E === undefined && name === undefined && this.#hasMaterials) {
      if (project.materials.length > 1) row.refuse('material', 'is needed, as there are several materials');
      return project.materials[0].id;
    }
    const preset = name === undefined ? undefined : presetNamed(name);
    if (name && !listed && !preset && this.#hasMaterials) this.#materials.need(row, 'material');
    return this.#once(['material', name, E], () => {
      const given = project.materials.find(({ id }) => id === listed);
      if (given && given.E === E) return given.id;
      const base = given ?? (preset ? presetMaterial(preset, units) : usualSteel(project));
      const id = this.#freeName(this.#materials, name ?? (E === undefined ? base.id : 'Material'));
      // A modulus alone says nothing of strength or weight.
      const isBare = E !== undefined && !given && !preset;
      if (isBare)
        notes.assumed.add('Materials that are given by E alone have no allowable stress or weight.');
      else if (!given)
        notes.assumed.add(
          `${name ? `Material ${quoted(name)} has` : 'Members with no material have'} the properties of ${base.id}.`,
        );
      this.#addMaterial(row, { ...(!isBare && base), id, E: E ?? base.E });
      return id;
    });
  }

  sectionOf(row: MemberRow): string | undefined {
    const { units, notes } = this.reading;
    const name = row.text('section') ?? row.text('profile');
    const [Iz, Iy, J] = (['Iz', 'Iy', 'J'] as const).map((key) => row.number(key, units));
    if (Iz !== undefined) {
      return this.#once(['section', name, Iz, Iy, J], () =>
        this.#addSection(row, {
          id: this.#freeName(this.#sections, name ?? 'Section'),
          shape: 'fixed',
          Iz,
          Iy,
          J,
        }),
      );
    }
    if (Iy !== undefined || J !== undefined) row.refuse('Iz', 'is needed beside the other second moments');
    if (name === undefined) return undefined;
    const listed = this.#sections.find(name);
    if (listed) return listed;
    if (hollowSectionNamed(name)) return this.#addSection(row, { id: name, shape: 'catalogue', name });
    notes.assumed.add(`Section ${quoted(name)} is not known, and became a solid circle.`);
    return this.#addSection(row, { id: name, shape: 'circle' });
  }

  #once(description: unknown[], make: () => string): string {
    const key = JSON.stringify(description);
    const id = this.#described.get(key) ?? make();
    this.#described.set(key, id);
    return id;
  }

  #freeName(names: Names, name: string): string {
    let id = name;
    for (let count = this.#described.size + 1; names.find(id) !== undefined; count++) id = `${name} ${count}`;
    return id;
  }

  #addMaterial<Key extends string>(row: Row<Key>, material: Material): void {
    const { project, notes, units, isComplete } = this.reading;
    this.#materials.add(material.id, row);
    project.materials.push(this.reading.from(row, material));
    const modulus = convert(material.E, 'modulus', units, METRES_AND_NEWTONS) / 1e9;
    if (!isComplete && !(modulus > MODULI[0] && modulus < MODULI[1])) {
      notes.assumed.add(
        `E of ${quoted(material.id)} comes to ${formatDigits(modulus)} GPa, which is unlikely: put its unit in the heading, as in "E [MPa]".`,
      );
    }
  }

  #addSection<Key extends string>(row: Row<Key>, section: Section): string {
    this.reading.project.sections.push(this.reading.from(row, section));
    if (section.shape === 'catalogue') this.#profiles.add(section.id);
    return this.#sections.add(section.id, row);
  }

  #readMaterial(row: Row<KeyOf<typeof MATERIALS>>): void {
    const number = (key: KeyOf<typeof MATERIALS>): number | undefined => row.number(key, this.reading.units);
    this.#addMaterial(row, {
      id: needText(row, 'material'),
      E: this.reading.needNumber(row, 'E'),
      poisson: number('poisson'),
      G: number('G'),
      tension: number('tension') ?? number('allowable'),
      compression: number('compression') ?? number('allowable'),
      yield: number('yield'),
      unitWeight: number('unitWeight') ?? number('density'),
      expansion: number('expansion'),
    });
  }

  #readSection(row: Row<KeyOf<typeof SECTIONS>>): void {
    const { units, notes } = this.reading;
    const id = needText(row, 'section');
    const need = (key: KeyOf<typeof SECTIONS>): number => this.reading.needNumber(row, key);
    const [area, Iz, Iy, J] = (['area', 'Iz', 'Iy', 'J'] as const).map((key) => row.number(key, units));
    const name = row.text('name') ?? id;
    const shapes: Record<Section['shape'], () => Section> = {
      circle: () => ({ id, shape: 'circle' }),
      square: () => ({ id, shape: 'square' }),
      rectangle: () => ({ id, shape: 'rectangle', ratio: need('ratio') }),
      tube: () => ({ id, shape: 'tube', ratio: need('ratio') }),
      law: () => ({ id, shape: 'law', inertia: [need('c1'), need('c2'), need('c3')] }),
      fixed: () => ({ id, shape: 'fixed', Iz: need('Iz'), Iy, J }),
      catalogue: () => ({ id, shape: 'catalogue', name, catalogue: row.text('catalogue') }),
    };
    const stated = plainName(row.text('shape') ?? '');
    const likely = hollowSectionNamed(name) ? 'catalogue' : Iz === undefined ? 'circle' : 'fixed';
    const shape = Object.hasOwn(shapes, stated) ? (stated as Section['shape']) : likely;
    if (shape === 'circle' && stated !== shape)
      notes.assumed.add(`Section ${quoted(id)} became a solid circle.`);
    if (shape !== 'fixed' && (Iz ?? Iy ?? J) !== undefined)
      notes.leftOut.add(`The second moments of section ${quoted(id)}, which follow from its shape.`);
    this.#addSection(row, shapes[shape]());
    if (area !== undefined) this.#areas.set(id, area);
  }

  #readCatalogueSection(row: Row<KeyOf<typeof CATALOGUES>>): void {
    const { project, units } = this.reading;
    const id = needText(row, 'catalogue');
    const catalogues = (project.catalogues ??= []);
    if (catalogues.at(-1)?.id !== id) catalogues.push(this.reading.from(row, { id, sections: [] }));
    const section = defined({
      name: needText(row, 'name'),
      outline: needText(row, 'outline').toLowerCase() as CatalogueSection['outline'],
      size: this.reading.needNumber(row, 'size'),
      wall: this.reading.needNumber(row, 'wall'),
      cornerRadius: row.number('cornerRadius', units),
      hotFinished: flagOf(row, 'hotFinished'),
    });
    catalogues[catalogues.length - 1].sections.push(this.reading.from(row, section));
  }
}
