package org.auscult.model;

/** What a sound is called. A {@link Taxonomy} gives a label its colour and key. */
public record Label(String name, Family family) {
    public static final Label INSPIRATION = new Label("inspiration", Family.PHASE);
    public static final Label EXPIRATION = new Label("expiration", Family.PHASE);
    public static final Label CYCLE = new Label("cycle", Family.PHASE);
    public static final Label WHEEZE = new Label("wheeze", Family.CONTINUOUS);
    public static final Label WHEEZE_MONOPHONIC = new Label("wheeze-monophonic", Family.CONTINUOUS);
    public static final Label WHEEZE_POLYPHONIC = new Label("wheeze-polyphonic", Family.CONTINUOUS);
    public static final Label RHONCHUS = new Label("rhonchus", Family.CONTINUOUS);
    public static final Label STRIDOR = new Label("stridor", Family.CONTINUOUS);
    public static final Label SQUAWK = new Label("squawk", Family.CONTINUOUS);
    public static final Label CRACKLE = new Label("crackle", Family.CRACKLE);
    public static final Label CRACKLE_FINE = new Label("crackle-fine", Family.CRACKLE);
    public static final Label CRACKLE_COARSE = new Label("crackle-coarse", Family.CRACKLE);
    public static final Label NORMAL = new Label("normal", Family.BREATH_SOUND);
    public static final Label BRONCHIAL = new Label("bronchial", Family.BREATH_SOUND);
    public static final Label DIMINISHED = new Label("diminished", Family.BREATH_SOUND);
    public static final Label ABSENT = new Label("absent", Family.BREATH_SOUND);
    public static final Label PLEURAL_RUB = new Label("pleural-rub", Family.OTHER);
    public static final Label COUGH = new Label("cough", Family.OTHER);
    public static final Label SPEECH = new Label("speech", Family.OTHER);
    public static final Label HEART = new Label("heart", Family.OTHER);
    public static final Label ARTEFACT = new Label("artefact", Family.OTHER);
}
