import { WebIO } from '@gltf-transform/core';
import { validateBytes } from 'gltf-validator';
import { beforeAll, describe, expect, test } from 'vitest';
import { IfcAPI, IFCMATERIALPROFILE, IFCMEMBER } from 'web-ifc';
import { exportedModel } from '../../../../src/formats/exporting/exported-model';
import type { Project } from '../../../../src/model/schema';
import { add, between, cross, dot, scale, subtract } from '../../../../src/model/vector';
import { bracket } from '../../../support/bracket';
import { AWKWARD_NAMES, awkwardBracket, exportedAs, portal, stand } from '../../../support/export-models';

type Triangle = number[][];

const INCH = 0.0254;

function chunks<Item>(items: ArrayLike<Item>, size: number): Item[][] {
  return Array.from({ length: items.length / size }, (_, k) =>
    Array.from({ length: size }, (_, i) => items[size * k + i]),
  );
}

function transformed(matrix: ArrayLike<number>, [x, y, z]: number[]) {
  return [0, 1, 2].map(
    (row) => matrix[row] * x + matrix[4 + row] * y + matrix[8 + row] * z + matrix[12 + row],
  );
}

/** By the divergence theorem, so the volume is negative if the triangles face inwards. */
function measure(triangles: Triangle[]) {
  const volumes = triangles.map(([a, b, c]) => dot(a, cross(b, c)) / 6);
  const volume = volumes.reduce((a, b) => a + b);
  const centre = triangles
    .map((corners, k) => scale(corners.reduce(add), volumes[k] / 4 / volume))
    .reduce(add);
  return { volume, centre };
}

function isClosed(triangles: Triangle[]) {
  const edges = (order: number) =>
    triangles.flatMap((t) => t.map((at, k) => `${at} ${t[(k + order) % 3]}`)).sort();
  return String(edges(1)) === String(edges(2));
}

/** Holds meshes in metres with y up against the members: their volumes, which facets lessen, and their centres. */
function expectMembers(project: Project, meshes: Map<string, Triangle[]>, metres: number, facetLoss: number) {
  const { members } = exportedModel({ project });
  expect([...meshes.keys()]).toEqual(members.map(({ id }) => id));
  for (const { id, area, length, ends } of members) {
    const { volume, centre } = measure(meshes.get(id)!);
    const share = volume / (area! * length * metres ** 3);
    expect(share, id).toBeGreaterThan(1 - facetLoss);
    expect(share, id).toBeLessThan(1.001);
    const [x, y, z] = scale(between(...ends, 0.5), metres);
    (z === undefined ? [x, y, 0] : [x, z, -y]).forEach((value, axis) =>
      expect(centre[axis], id).toBeCloseTo(value, 3),
    );
  }
}

/** The leg "ad" is a rectangle of 1.5 in², 2.5 times as deep as wide, whose depth lies towards the model's y. */
function expectTurnedByUp(leg: Triangle[]) {
  const along = [20, 100, -15];
  const side = cross(along, [0, 0, -1]);
  const spread = (direction: number[]) => {
    const reaches = leg.flat().map((at) => dot(at, direction) / Math.hypot(...direction));
    return (Math.max(...reaches) - Math.min(...reaches)) / INCH;
  };
  expect(spread(side)).toBeCloseTo(Math.sqrt(1.5 / 2.5), 3);
  expect(spread(cross(side, along))).toBeCloseTo(Math.sqrt(1.5 * 2.5), 3);
}

async function readGlb(project: Project) {
  const bytes = (await exportedAs('glb', project)).content as Uint8Array;
  const { issues } = await validateBytes(bytes);
  expect(issues.messages).toEqual([]);
  const nodes = (await new WebIO().readBinary(bytes)).getRoot().listNodes();
  return new Map(
    nodes.map((node) => {
      const [primitive] = node.getMesh()!.listPrimitives();
      const points = chunks(primitive.getAttribute('POSITION')!.getArray()!, 3).map((at) =>
        transformed(node.getMatrix(), at),
      );
      return [
        node.getName(),
        chunks(primitive.getIndices()!.getArray()!, 3).map((corners) => corners.map((k) => points[k])),
      ];
    }),
  );
}

async function readStl(project: Project) {
  const { content, notes } = await exportedAs('stl', project);
  const bytes = content as Buffer;
  expect(bytes.length).toBe(84 + 50 * bytes.readUInt32LE(80));
  const facets = Array.from({ length: bytes.readUInt32LE(80) }, (_, k) =>
    chunks(
      Array.from({ length: 12 }, (_, i) => bytes.readFloatLE(84 + 50 * k + 4 * i)),
      3,
    ),
  );
  return {
    notes,
    normals: facets.map(([normal]) => normal),
    triangles: facets.map((facet) => facet.slice(1)),
  };
}

describe('glTF', () => {
  test('is valid, with closed members of their true sections, in metres with y up', async () => {
    const meshes = await readGlb(stand('beam'));
    expectMembers(stand('beam'), meshes, INCH, 0.007);
    expect([...meshes.values()].every(isClosed)).toBe(true);
    expectTurnedByUp(meshes.get('ad')!);
  });

  test('a plane model stands upright, and names are kept', async () => {
    expectMembers(awkwardBracket(), await readGlb(awkwardBracket()), 1, 0.007);
  });
});

describe('STL', () => {
  test('is closed and faces outwards, with the volume of the members', async () => {
    const { triangles, normals, notes } = await readStl(stand('beam'));
    const volume = exportedModel({ project: stand('beam') }).members.reduce(
      (sum, m) => sum + m.area! * m.length,
      0,
    );
    expect(measure(triangles).volume / volume).toBeCloseTo(0.997, 2);
    expect(isClosed(triangles)).toBe(true);
    expect(
      triangles.every(([a, b, c], k) => dot(normals[k], cross(subtract(b, a), subtract(c, a))) > 0),
    ).toBe(true);
    expect(notes).toEqual([expect.stringContaining('they are in')]);
  });

  test('says what it made up, left out or moved', async () => {
    const [tie, strut] = bracket().members;
    const { triangles, notes } = await readStl(
      bracket({
        sections: [{ id: 'given', shape: 'fixed', Iz: 1e-6 }],
        nodes: bracket().nodes.map(({ id, at }) => ({ id, at: add(at, [5e5, 4e6]) })),
        members: [
          { ...tie, area: undefined },
          { ...strut, section: 'given' },
          { ...tie, id: 'gone', area: 0 },
        ],
      }),
    );
    expect(notes.join('\n')).toMatch(
      /Left out.*"gone"[^]*no real size.*"tie"[^]*equal area.*"strut"[^]*\(500000, 4000003, 0\) m was moved/,
    );
    expect(Math.max(...triangles.flat(2))).toBeLessThan(5);
  });
});

describe('IFC, as web-ifc reads it', () => {
  const api = new IfcAPI();
  beforeAll(() => api.Init());

  async function readIfc(project: Project) {
    const text = (await exportedAs('ifc', project)).content as string;
    const model = api.OpenModel(new TextEncoder().encode(text), { CIRCLE_SEGMENTS: 48 });
    const meshes = new Map<string, Triangle[]>();
    for (const id of api.GetLineIDsWithType(model, IFCMEMBER)) {
      const { geometryExpressID, flatTransformation } = api.GetFlatMesh(model, id).geometries.get(0);
      const geometry = api.GetGeometry(model, geometryExpressID);
      const points = chunks(
        api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize()),
        6,
      ).map((at) => transformed(flatTransformation, at));
      const corners = chunks(api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize()), 3);
      meshes.set(
        api.GetLine(model, id).Name.value,
        corners.map((triangle) => triangle.map((k) => points[k])),
      );
    }
    const profiles = [...api.GetLineIDsWithType(model, IFCMATERIALPROFILE)].map((id) =>
      api.GetLine(model, id, true),
    );
    api.CloseModel(model);
    return { text, meshes, profiles };
  }

  test('has every member in its place, with its profile, material and volume', async () => {
    const { meshes, profiles } = await readIfc(stand('beam'));
    expectMembers(stand('beam'), meshes, INCH, 0.01);
    expectTurnedByUp(meshes.get('ad')!);
    expect(
      profiles.map(({ Profile, Material }) => `${Profile.ProfileName.value} in ${Material.Name.value}`),
    ).toContain('SHS 100x5 in A500');
    expectMembers(portal(), (await readIfc(portal())).meshes, 1, 0.01);
  });

  test('keeps awkward names, in ASCII, under GUIDs that differ and last', async () => {
    const { text, meshes } = await readIfc(awkwardBracket());
    expect([...meshes.keys()]).toEqual([...AWKWARD_NAMES, 'strut']);
    expect(text).toMatch(/^[\n -~]*$/);
    const guidsOf = (file: string) => file.match(/(?<=^#\d+=\w+\(')[0-3][\w$]{21}(?=',\$,)/gm)!;
    expect(guidsOf(text)).toHaveLength(
      text.match(/=IFC(PROJECT|SITE|BUILDING|MEMBER|REL|ELEMENTQ)/g)!.length,
    );
    expect(new Set(guidsOf(text)).size).toBe(guidsOf(text).length);
    expect(guidsOf((await exportedAs('ifc', awkwardBracket())).content as string)).toEqual(guidsOf(text));
  });
});
