package org.nsbim.assembly.quadrature;

final class Tune {
    static final double A = Double.parseDouble(System.getProperty("A", "0.2"));
    static final double B = Double.parseDouble(System.getProperty("B", "10"));
    static final double C = Double.parseDouble(System.getProperty("C", "10"));
}
