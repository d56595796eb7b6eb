"""Assembles a space frame of solid round beams, then times SuperLU's factor and solve. Argument: project file."""
import json
import sys
import time

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.linalg import splu

from structure import Structure

frame = Structure(sys.argv[1], 6)
area, length = frame.areas[:, None, None], frame.lengths[:, None, None]
E = frame.material["E"]
EI = E * area**2 / (4 * np.pi)
GJ = 2 * EI / (2 * (1 + 0.3))

# A round section needs no local axes: only the projections along and across the member, and the cross product.
along = frame.axes[:, :, None] * frame.axes[:, None, :]
across = np.eye(3) - along
shift = E * area / length * along + 12 * EI / length**3 * across
couple = 6 * EI / length**2 * np.cross(frame.axes[:, None, :], np.eye(3))
near = GJ / length * along + 4 * EI / length * across
far = -GJ / length * along + 2 * EI / length * across
blocks = np.block(
    [
        [shift, couple, -shift, couple],
        [-couple, near, couple, far],
        [-shift, -couple, shift, -couple],
        [-couple, far, couple, near],
    ]
)
rows, columns = np.repeat(frame.freedoms, 12, axis=1), np.tile(frame.freedoms, 12)
# The zeros inside each block stay: SuperLU is about twice as quick with them.
stiffness = coo_matrix((blocks.ravel(), (rows.ravel(), columns.ravel()))).tocsr()
stiffness = stiffness[frame.is_free][:, frame.is_free].tocsc()
(load,) = frame.loads.values()

start = time.perf_counter()
factor = splu(stiffness, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
motion = factor.solve(load)
print(json.dumps({"answer": load @ motion, "seconds": time.perf_counter() - start}))
