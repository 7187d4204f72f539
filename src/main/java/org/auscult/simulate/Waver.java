package org.auscult.simulate;

/** A smooth, irregular swing between -1 and 1 of a few turns a second, as airflow has. */
final class Waver {
    private final double slowTurns;
    private final double fastTurns;
    private final double slowStart;
    private final double fastStart;

    Waver(double seconds, Chance chance) {
        slowTurns = seconds * chance.between(1.5, 3);
        fastTurns = seconds * chance.between(4, 8);
        slowStart = chance.between(0, 1);
        fastStart = chance.between(0, 1);
    }

    /** At a place in the stretch, from 0 to 1. */
    double at(double place) {
        double slow = Math.sin(2 * Math.PI * (slowStart + slowTurns * place));
        double fast = Math.sin(2 * Math.PI * (fastStart + fastTurns * place));
        return (2 * slow + fast) / 3;
    }
}
