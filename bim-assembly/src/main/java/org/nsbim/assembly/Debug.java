package org.nsbim.assembly;
import org.nsbim.assembly.estimate.Focus;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.cells.Cell;
import org.nsbim.assembly.geometry.CellGeometry;
import org.nsbim.api.Complex;
import org.nsbim.assembly.estimate.Indicators;
import java.util.List;
import java.util.Map;
import org.nsbim.api.Monitor;
import org.nsbim.assembly.output.Reading;
import org.nsbim.assembly.output.Solved;
import org.nsbim.assembly.cells.Spectrum;
import java.util.stream.Stream;
import java.util.TreeMap;

public final class Debug {
  static final String PATH = System.getenv("DBG");
  public static void say(String s) { if (PATH != null) System.err.printf("DBG %.1f %s%n", ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3, s); }
  static void stage(Solved s, List<Solved> lower, Indicators in, CellGeometry g) {
    if (PATH == null) return;
 String PATH = Debug.PATH + (System.getenv("MORE") == null ? "" : "," + System.getenv("MORE"));
    StringBuilder b = new StringBuilder();
    Map<String,Integer> kinds = new TreeMap<>();
    for (Cell c : g.cells()) kinds.merge(c.isTriangle() ? "t" + c.order(0) : "q" + c.order(0) + c.order(1), 1, Integer::sum);
    for (String path : PATH.split(",")) for (Reading r : s.readings(Monitor.NONE)) { var m = r.path().below(path); if (m.isEmpty()) continue;
      int n = r.path().components();
      for (int i = 0; i < r.path().entries() * n; i++) if (m.get().test(i)) { for (Solved x : Stream.concat(Stream.of(s), lower.stream()).toList()) { Complex v = r.recipe().apply(x).get(i / n).get(i % n); b.append(" " + v.re() + ":" + v.im()); } b.append(" ;"); break; } }
    if (System.getenv("CELLS") != null) { var sp = in.forAnswers(new Focus(Map.of(), List.of(), false)); Map<String,double[]> m = new TreeMap<>(); for (int i = 0; i < sp.size(); i++) { Cell c = g.cells().get(i); double[] t = m.computeIfAbsent(String.format("%.3g x %.3g p%d%d ends %d%d", c.length(0), c.length(1), c.order(0), c.order(1), c.gradedEnds(0), c.gradedEnds(1)), k -> new double[5]); t[0]++; for (int d = 0; d < c.directions(); d++) { t[1 + 2 * d] += sp.get(i).get(d).top(); t[2 + 2 * d] += sp.get(i).get(d).second(); } } m.forEach((k, t) -> say(String.format("STAGE    %s n %.0f  %.1e %.1e | %.1e %.1e", k, t[0], t[1], t[2], t[3], t[4]))); }
Spectrum w = in.whole();
    say("STAGE " + g.cells().size() + " " + s.statistics().unknowns() + " " + s.statistics().solver() + "/" + s.statistics().operator() + "/" + s.statistics().iterations() + " " + s.problem().settings().tolerance() + " " + w.top() + " " + w.second() + " " + w.below() + " |" + b + " | " + kinds + " " + s.balances(0));
  }

static void cells(String name, List<Cell> cells) { if (System.getenv("DRAW") == null) return; try (var w = new java.io.PrintWriter("/tmp/t/" + name + ".txt")) {
 for (Cell c : cells) { Face f = c.face(); int n = f.corners().size(); for (int k = 0; k < n; k++) { StringBuilder b = new StringBuilder(c.vertices().get(k).along() + ""); for (int i = 0; i <= 6; i++) { Vector3 p = f.point(f.corners().get(k).times(1 - i / 6.0).plus(f.corners().get((k + 1) % n).times(i / 6.0))); b.append(" " + p.x() + " " + p.y() + " " + p.z()); } w.println(b); } } } catch (java.io.IOException e) {} }
}
