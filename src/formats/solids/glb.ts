import { Document, WebIO, type Accessor, type mat4, type Mesh, type TypedArray } from '@gltf-transform/core';
import type { Vector3 } from '../../../solver/mechanics/structure';
import { scaled3 } from '../../../solver/mechanics/vector3';
import { convert, METRES_AND_NEWTONS } from '../../model/units';
import { cautionOf, type Note, type Subject } from '../exporting/exporter';
import { prismOf, quarterFacets } from './prism';
import { solidsOf, type Solid } from './solids';

/** Binary glTF in metres with y up: a named node for each member, and a mesh of unit length for each section. */
export async function write(subject: Subject, note: Note): Promise<Uint8Array> {
  const { project, solids } = solidsOf(subject, note);
  const metres = convert(1, 'length', project.units, METRES_AND_NEWTONS);
  const upright = ([x, y, z]: Vector3): Vector3 => (project.dimension === 2 ? [x, y, z] : [x, z, -y]);
  const fineness = quarterFacets(solids.length, note);

  const document = new Document();
  const buffer = document.createBuffer();
  const accessor = (type: 'VEC3' | 'SCALAR', array: TypedArray): Accessor =>
    document.createAccessor().setType(type).setArray(array).setBuffer(buffer);
  const materials = new Map(
    [...new Set(solids.map(({ member }) => member.material))].map((id) => [
      id,
      document
        .createMaterial(id)
        .setBaseColorFactor([0.42, 0.46, 0.52, 1])
        .setMetallicFactor(0.2)
        .setRoughnessFactor(0.55),
    ]),
  );

  const meshes = new Map<string, Mesh>();
  function meshOf({ member, profile }: Solid): Mesh {
    const key = JSON.stringify([profile, member.material, member.profile]);
    const known = meshes.get(key);
    if (known) return known;
    const { points, normals, triangles } = prismOf(profile, fineness);
    const positions = points.flatMap(([x, y, z]) => [x, metres * y, metres * z]);
    const primitive = document
      .createPrimitive()
      .setAttribute('POSITION', accessor('VEC3', new Float32Array(positions)))
      .setAttribute('NORMAL', accessor('VEC3', new Float32Array(normals.flat())))
      .setIndices(accessor('SCALAR', new Uint16Array(triangles.flat())))
      .setMaterial(materials.get(member.material) ?? null);
    const mesh = document.createMesh(member.profile).addPrimitive(primitive);
    meshes.set(key, mesh);
    return mesh;
  }

  const scene = document.createScene([project.name, cautionOf(subject)].filter(Boolean).join(': '));
  for (const solid of solids) {
    const { id, from, to, length } = solid.member;
    const columns = solid.axes.flatMap((axis) => [...upright(axis), 0]);
    const node = document
      .createNode(id)
      .setMesh(meshOf(solid))
      .setMatrix([...columns, ...upright(scaled3(solid.start, metres)), 1] as mat4)
      .setScale([metres * length, 1, 1])
      .setExtras({ from, to });
    scene.addChild(node);
  }
  document.getRoot().setDefaultScene(scene).getAsset().generator = 'Kingpost';
  return new WebIO().writeBinary(document);
}
