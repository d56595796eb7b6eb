"""LAPACK's Cholesky factor of the matrix 1/(1 + |i - j|). Argument: its order."""
import ctypes
import json
import sys
import time

import numpy as np
from scipy.linalg import lapack, toeplitz

order = int(sys.argv[1])
times = []
for _ in range(5):
    matrix = toeplitz(1 / (1 + np.arange(order))).T
    start = time.perf_counter()
    factor, _ = lapack.dpotrf(matrix, lower=1, clean=0, overwrite_a=1)
    times.append(time.perf_counter() - start)
    answer = factor[-1, -1]
    del matrix, factor

core_name = ctypes.CDLL("libopenblas.so.0").openblas_get_corename
core_name.restype = ctypes.c_char_p
print(json.dumps({"answer": answer, "seconds": min(times), "note": f"{core_name().decode()} kernel"}))
