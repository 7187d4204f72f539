package org.auscult.teach;

/** What one sound was, and what the trainee took it for. */
public record Judgement(SoundClass truth, SoundClass said) {
    public boolean isRight() {
        return truth == said;
    }
}
