"""VTK's own reader opens the VTU files, and finds in them what the other result files say."""

import csv
import math
import os
import unittest
from pathlib import Path

from vtkmodules.vtkCommonDataModel import VTK_QUAD, VTK_QUADRATIC_TRIANGLE, VTK_TRIANGLE
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader

RESULTS = Path(os.environ["RESULTS"])


class VtkReader(unittest.TestCase):
    def read(self, name, cell_type):
        reader, complaints = vtkXMLUnstructuredGridReader(), []
        for event in "ErrorEvent", "WarningEvent":
            reader.AddObserver(event, lambda _, kind: complaints.append(kind))
        reader.SetFileName(str(RESULTS / name))
        reader.Update()
        grid = reader.GetOutput()
        self.assertEqual(complaints, [])
        self.assertEqual({grid.GetCellType(i) for i in range(grid.GetNumberOfCells())}, {cell_type})
        return grid

    def rows(self, case, grid):
        with open(RESULTS / case / "surface.csv", newline="") as file:
            rows = [{key: float(cell) for key, cell in row.items() if key != "surface"} for row in csv.DictReader(file)]
        self.assertEqual([grid.GetPoint(i) for i in range(grid.GetNumberOfPoints())], [(r["x"], r["y"], r["z"]) for r in rows])
        return rows

    def test_complex_fields_on_quadratic_cells(self):
        grid = self.read("wave/surface.vtu", VTK_QUADRATIC_TRIANGLE)
        for i, row in enumerate(self.rows("wave", grid)):
            re, im, modulus = (grid.GetPointData().GetArray("pressure_" + part).GetValue(i) for part in ("re", "im", "abs"))
            self.assertEqual((re, im), (row["pressure_re"], row["pressure_im"]))
            self.assertAlmostEqual(modulus, math.hypot(re, im), 12)
        for i in range(grid.GetNumberOfCells()):
            for side in range(3):
                start, end, middle = map(grid.GetCell(i).GetEdge(side).GetPoints().GetPoint, range(3))
                self.assertLess(math.dist(start, middle) + math.dist(middle, end), 1.02 * math.dist(start, end))

    def test_tensors_on_flat_cells(self):
        grid = self.read("solid/surface.vtu", VTK_TRIANGLE)
        for i, row in enumerate(self.rows("solid", grid)):
            stress = tuple(row[f"stress_{a}{b}"] for a in "xyz" for b in "xyz")
            self.assertEqual(grid.GetPointData().GetArray("stress").GetTuple(i), stress)
        self.assertAlmostEqual(sum(grid.GetCell(i).ComputeArea() for i in range(grid.GetNumberOfCells())), 10)
        self.assertEqual(grid.GetCellData().GetArray("surface").GetRange(), (0, 5))

    def test_a_slice_has_a_hole_where_the_body_is(self):
        grid = self.read("wave/slice_cut.vtu", VTK_QUAD)
        pressure = grid.GetPointData().GetArray("pressure_abs")
        used = {grid.GetCell(i).GetPointId(corner) for i in range(grid.GetNumberOfCells()) for corner in range(4)}
        self.assertEqual(grid.GetNumberOfPoints(), 625)
        self.assertTrue(550 < len(used) < 625)
        self.assertTrue(all(math.hypot(*grid.GetPoint(i)) > 0.99 and pressure.GetValue(i) > 0 for i in used))
        self.assertTrue(math.isnan(pressure.GetValue(312)))


unittest.main()
